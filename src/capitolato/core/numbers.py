"""Numbers as people write them, read in decimal, and the roundings that the product uses."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from capitolato.errors import BadValue, quote
from capitolato.text import tr

FACT_DIGITS = 12
MAX_EXPONENT = 30
MAX_LENGTH = 200
NOT_A_NUMBER = tr("{text} is not a number.")

_SUPERSCRIPTS = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_ASCII = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹−–‐‑’", "-+0123456789----'")
_POWER = r"(?:\^|\*\*)\s*[({]?\s*(?P<power>[-+]?\s*\d{1,4})\s*[)}]?"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*(?:
        (?:(?P<factor>\d+(?:[.,]\d+)?)\s*[x×·⋅∙*]\s*)?10\s*(?:{_POWER}|(?P<lost>-\d{{1,2}}))
      | (?P<digits>\d{{1,3}}(?:[\s_']\d{{3}})+(?:[.,]\d+)?|\d+(?:[.,]\d*)?|[.,]\d+)
        (?:\s*e\s*(?P<exponent>[-+]?\d{{1,4}}))?
    )(?!\d|[.,]\d)""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class NotANumber(BadValue):
    def __init__(self, text: object) -> None:
        super().__init__(
            NOT_A_NUMBER.format(text=quote(text)), tr("Write, for example, 300, 0.25 or 2.5e-8.")
        )


class TwoReadings(BadValue):
    """A separator that may mark thousands. Each reading is advised whole, with its sign and unit."""

    def __init__(self, text: str, whole: str, decimal: str, unit: str) -> None:
        super().__init__(
            tr("In {text} the separator may mark thousands or decimals.").format(text=quote(text)),
            tr("Write {whole} or {decimal}.").format(
                whole=f"{whole} {unit}".strip(), decimal=f"{decimal} {unit}".strip()
            ),
        )
        self.whole, self.decimal, self.unit = whole, decimal, unit


def split_number(text: str) -> tuple[Decimal, str]:
    """The number that opens `text`, and the rest: `2,5E-08`, `3 x 10^-6`, `1·10⁻⁹`, `12 000`."""
    plain = _plain(text)
    found = _NUMBER.match(plain)
    if not found:
        raise NotANumber(text)
    if plain.endswith("%"):
        refuse_range(text)
    digits = found["digits"] or found["factor"] or "1"
    power = found["exponent"] or found["power"] or found["lost"]
    # 7,400 is seven thousand in English and 7.400 is in Italian; a last 0 has no use in a decimal.
    if power is None and _THOUSANDS.fullmatch(digits) and ("," in digits or digits.endswith("0")):
        decimal = f"{Decimal(digits.replace(',', '.')).normalize():f}"
        sign, unit = found["sign"], plain[found.end() :].strip()
        raise TwoReadings(text, sign + re.sub("[.,]", "", digits), sign + decimal, unit)
    mantissa = re.sub(r"[\s_']", "", digits).replace(",", ".")
    value = Decimal(f"{found['sign']}{mantissa}e{(power or '0').replace(' ', '')}")
    if value and abs(value.adjusted()) > MAX_EXPONENT and not -300 < value.adjusted() < 0:
        raise BadValue(tr("{text} is out of scale.").format(text=quote(text)), tr("Check the exponent."))
    return value or Decimal(0), plain[found.end() :].strip()


def mark_powers(text: str) -> str:
    """A caret before each raised number, so that it is still a power once it is lowered."""
    return _SUPERSCRIPTS.sub(lambda found: f"^{found[0]}", text)


def _plain(text: str) -> str:
    words = " ".join(text.split())
    if len(words) > MAX_LENGTH:
        raise NotANumber(text)
    return mark_powers(words).translate(_ASCII)


def refuse_range(text: str) -> None:
    """Only a column of probabilities may read `10-20` as a power of ten that lost its superscript."""
    found = _NUMBER.match(_plain(text))
    if found and found["lost"] and not found["factor"]:
        raise BadValue(
            tr("{text} may be a range or a power of ten.").format(text=quote(text)),
            tr("Write a single value, or 1e{power} for the power.").format(
                power=found.string[found.start("lost") :]
            ),
        )


def may_be_thousands(text: str) -> bool:
    """Whether `7.425 kg`, read with a decimal point, could have been meant as 7425 kg."""
    return bool(re.match(rf"\s*{_THOUSANDS.pattern}(?![\deE])", text))


def parse_number(text: str) -> Decimal:
    """A bare number or a percentage."""
    refuse_range(text)
    value, rest = split_number(text)
    if rest not in ("", "%"):
        raise NotANumber(text)
    return value / 100 if rest else value


def decimal(value: float | Decimal) -> Decimal:
    """The shortest decimal that stands for a float."""
    return value if isinstance(value, Decimal) else Decimal(str(value))


def significant(value: float | Decimal, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """Round to significant figures, once the noise of floating point is gone."""
    return Context(prec=digits, rounding=rounding).create_decimal(f"{value:.{FACT_DIGITS - 1}e}")


def settle(value: float | Decimal) -> float:
    """A computed fact as it meets a threshold, so that 1e-4 * 1e-2 is no more than 1e-6."""
    return float(f"{value:.{FACT_DIGITS - 1}e}")
