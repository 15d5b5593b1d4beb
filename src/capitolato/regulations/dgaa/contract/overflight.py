"""How densely peopled the ground under an RPAS may be, at the programme's two limits."""

from __future__ import annotations

from decimal import ROUND_FLOOR, Decimal

from capitolato.core.numbers import decimal, settle, significant
from capitolato.core.safety_formula import overflown_density, system_loss_for
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import load
from capitolato.errors import InputError
from capitolato.regulations.dgaa.contract.results import Overflight
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.text import tr

_NO_LOSS_LIMIT = tr(
    "This class has no system-loss limit, so the density that it could overfly is not estimated."
)


def overflight(contract: Contract) -> Overflight | None:
    wanted, ask = contract.programme.safety.wanted_density, contract.ask
    area = _lethal_area(contract)
    if area is None:
        if wanted is None:
            return None
        cause = tr("wanted_density needs this key.")
        mend = tr("Give aircraft.size, or else lethal_area.")
        raise InputError(contract.tree.problem(("aircraft", "size"), cause, mend))
    catastrophic, loss = contract.reference.cumulative, contract.reference.system_loss
    facts = {"P_cat": catastrophic, "P_loss": loss, "A [m²]": area}
    density = needed = None
    if loss is None:
        ask.warn(_NO_LOSS_LIMIT)
    elif loss <= catastrophic:
        ask.step("derivation", "any density", facts, {"unlimited": True})
    else:
        density = significant(overflown_density(catastrophic, loss, area), 4, ROUND_FLOOR)
        ask.step("derivation", "overflown density", facts, {"D": density})
    if wanted is not None:
        needed = significant(system_loss_for(catastrophic, wanted, area), 3, ROUND_FLOOR)
        ask.step("derivation", "loss for density", {**facts, "D": wanted}, {"P_loss": needed})
    return Overflight(
        lethal_area_m2=settle(area),
        unlimited=loss is not None and density is None,
        mean_density=None if density is None else float(density),
        wanted_density=None if wanted is None else float(wanted),
        system_loss_needed=None if needed is None else float(needed),
    )


def _lethal_area(contract: Contract) -> Decimal | None:
    aircraft = contract.programme.aircraft
    if aircraft.size is None:
        return aircraft.lethal_area
    from capitolato.regulations.enac.areas import casualty_area

    ask = Inquiry(load("enac", contract.pack.overlay))
    parts = casualty_area(ask, aircraft.size, aircraft.impact_angle, aircraft.fuel)
    contract.ask.consulted(ask)
    return decimal(parts.total_m2)
