"""What the operator stated, and the parts of the casualty area."""

from __future__ import annotations

from collections import defaultdict
from decimal import Decimal

from capitolato.document.model import Block, Column, Fields, Heading, Section, Table, Value
from capitolato.engine.pack import Pack
from capitolato.regulations.enac.crash import Crash
from capitolato.regulations.enac.documents import labels as label
from capitolato.regulations.enac.mission import Aircraft, Mission
from capitolato.regulations.enac.results import EnacResult
from capitolato.regulations.report.labels import TO_COMPLETE, stated
from capitolato.text import Words, tr, tr_as

_SHARE = tr("Share of Pc in the phase {name}")
Item = tuple[Words, Value]


def inputs_section(mission: Mission, pack: Pack, result: EnacResult) -> Section:
    computed = bool(result.casualty_area_parts)
    items = [*_operation(mission, pack), *_aircraft(mission.aircraft, computed), *_crash(mission)]
    blocks: list[Block] = [Fields(items), Heading(tr("Sources of the figures")), _sources(mission)]
    if computed:
        blocks += [Heading(label.AREA), _parts(result)]
    return Section("inputs", tr("Inputs"), tr("The mission's data"), blocks)


def _operation(mission: Mission, pack: Pack) -> list[Item]:
    operation = mission.operation
    return [
        (tr("Operating mass"), stated(operation.mass, "kg")),
        (tr("Purpose"), stated(operation.purpose and pack.term("purposes", operation.purpose))),
        (tr("Line of sight"), stated(operation.sight and pack.term("lines of sight", operation.sight))),
        (tr("Segregated take-off and landing"), stated(operation.segregated_take_off)),
        (tr("Crowds"), stated(operation.crowds)),
        (tr("Congested areas"), stated(operation.congested)),
        (tr("For a type certificate"), stated(operation.type_certification)),
        ("Dmax", stated(operation.max_density, "/km²")),
        *([(tr("Route"), mission.route.file)] if mission.route else []),
    ]


def _aircraft(aircraft: Aircraft, computed: bool) -> list[Item]:
    if not computed:
        area = aircraft.casualty_area
        return [(tr("Agreed casualty area"), stated(area, "m²"))] if area else []
    return [
        (tr("Largest dimension, L"), stated(aircraft.size, "m")),
        (tr("Impact angle, γ"), stated(aircraft.impact_angle, "°")),
        (tr("Tank volume, V"), stated(aircraft.fuel, "l")),
        (tr("Explosion probability, f"), stated(aircraft.explosion_probability)),
        (tr("Debris factor, kd"), stated(aircraft.debris_factor)),
    ]


def _crash(mission: Mission) -> list[Item]:
    record = Crash.of(mission.crash_probability).record
    given: list[tuple[Words, Decimal | int | None, str]] = [
        (label.CRASH, record.value, ""),
        (tr("Crashes, n"), record.crashes, ""),
        (tr("Missions, N"), record.missions, ""),
        (tr("Their length, T₀"), record.mission_time and record.mission_time / 60, "min"),
        (tr("Failure rate, p"), record.failure_rate, "/h"),
        (tr("Technical share, k"), record.technical_share, ""),
        *((_SHARE.format(name=p.name or n), p.share, "") for n, p in enumerate(mission.phases or (), 1)),
    ]
    return [(name, stated(value, unit)) for name, value, unit in given if value is not None]


def _sources(mission: Mission) -> Table:
    crash, aircraft = Crash.of(mission.crash_probability), mission.aircraft
    certain = (
        tr("None is needed: every mission is taken to end in a crash.") if crash.basis == "unknown" else None
    )
    found: list[tuple[Words, Words | None]] = [(label.CRASH, crash.record.justification or certain)]
    found += [
        (_SHARE.format(name=p.name or n), p.justification) for n, p in enumerate(mission.phases or (), 1)
    ]
    if aircraft.justification or aircraft.casualty_area or aircraft.explosion_probability not in (None, 1):
        found.append((label.AREA, aircraft.justification))
    found += _density_sources(mission)
    rows: list[list[Value]] = [[name, source or TO_COMPLETE] for name, source in found]
    return Table([Column(tr_as("input", "Figure"), 38), Column(tr("Source or justification"), 62)], rows)


def _density_sources(mission: Mission) -> list[tuple[Words, Words | None]]:
    """One row for each source, with the zones that rest on it."""
    if mission.population:
        return [(label.DENSITY, mission.population.source)]
    zones: defaultdict[str | None, list[str]] = defaultdict(list)
    phases = [(f"{p.name or n}: ", p.zones) for n, p in enumerate(mission.phases or (), 1)]
    for phase, own in phases or [("", mission.listed_zones)]:
        for n, zone in enumerate(own, 1):
            zones[zone.source].append(f"{phase}{zone.name or n}")
    return [(tr("Density of {zones}").format(zones=", ".join(names)), key) for key, names in zones.items()]


def _parts(result: EnacResult) -> Table:
    titles = (tr("Inert impact"), tr("Explosion"), tr("Debris"), tr("Total"))
    columns = [
        Column(tr("Phase"), 28),
        *(Column(title, 15, "fixed") for title in titles),
        Column(tr("Case"), 10, centred=True),
    ]
    anywhere = tr("the others") if len(result.casualty_area_parts) > 1 else "–"
    rows: list[list[Value]] = [
        [part.phase or anywhere, part.inert_m2, part.explosion_m2, part.debris_m2, part.total_m2, part.case]
        for part in result.casualty_area_parts
    ]
    return Table(columns, rows)
