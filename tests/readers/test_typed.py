"""What people type or paste into a field."""

import json
import re
from datetime import date
from decimal import Decimal

import pytest

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.fields import Area, Count, Day, Duration, Length, Line, Mass, Model, Number
from capitolato.readers.models import read_model


class Form(Model):
    day: Day | None = None
    mass: Mass | None = None
    life: Duration | None = None
    span: Length | None = None
    area: Area | None = None
    count: Count | None = None
    number: Number | None = None
    name: Line | None = None


def read(key, text):
    sent = json.dumps({key: text}, ensure_ascii=False).encode()
    return getattr(read_model(Form, Source("f.json", data=sent))[0], key)


def refusal(key, text):
    with pytest.raises(InputError) as caught:
        read(key, text)
    return str(caught.value)


@pytest.mark.parametrize(
    "text",
    ["2026-12-20", "20/12/2026", "20.12.2026", "20 dicembre 2026", "20th December 2026", "20-Dec-2026",
     "20 de dezembro de 2026"],
)  # fmt: skip
def test_a_date(text):
    assert read("day", text) == date(2026, 12, 20)


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("day", "03/04/2026", date(2026, 4, 3)),
        ("life", "12000 ore di volo", 43_200_000),
        ("life", "2 Horas de voo", 7200),
        ("mass", "100 libbre", Decimal("45.359237")),
        ("span", "2 miglia nautiche", 3704),
        ("area", "3 ettari", 30_000),
        ("mass", "450\x0bkg\x07\u200b", 450),
        ("number", "1e\x1e6", Decimal("0.000001")),
        ("name", "aero\xadmobile\x0ba\x0cdue\x7fmotori\x1eX\x9d", "aeromobile a due motori-X"),
    ],
)
def test_words_and_pasted_text(key, text, value):
    assert read(key, text) == value


@pytest.mark.parametrize(
    ("key", "text"),
    [("day", "20/12/26"), ("day", "31/02/2026"), ("day", "dicembre 2026"), ("day", "2026-20-12"),
     ("span", "2 miglia"), ("mass", "2 tons"), ("mass", "2 ore di volo"), ("life", "12.000 ore di volo"),
     ("number", "1e\xad6"), ("number", "\xad6"), ("number", "7\x02400"), ("name", "\x07")],
)  # fmt: skip
def test_what_is_doubtful_stays_refused(key, text):
    assert key in refusal(key, text)


@pytest.mark.parametrize(
    ("key", "text", "values"),
    [
        ("mass", "7.400 kg", ["7400", "7.4"]),
        ("mass", "7,400 kg", ["7400", "7.4"]),
        ("mass", "7,425 t", ["7425000", "7425"]),
        ("life", "12.000 ore di volo", ["43200000", "43200"]),
        ("area", "1,500 m²", ["1500", "1.5"]),
        ("number", "-1,500", ["-1500", "-1.5"]),
        ("number", "1,500%", ["15", "0.015"]),
        ("count", "12,000", ["12000", "12"]),
    ],
)
def test_each_advised_value_is_accepted(key, text, values):
    advised = re.search(r"Write (.+) or (.+)\.$", refusal(key, text)).groups()
    assert [read(key, one) for one in advised] == [Decimal(value) for value in values]


def test_other_advice_works_when_followed():
    assert "day first: 20/12/2026." in refusal("day", "12/20/2026")
    assert "7400 or 7.4, followed by one of: kg" in refusal("mass", "7.400")
    assert "12.5" not in refusal("count", "12,500")
    assert "1e-20 kg for" in refusal("mass", "10-20 kg")
    assert read("mass", "1e-20 kg") == Decimal("1e-20")
