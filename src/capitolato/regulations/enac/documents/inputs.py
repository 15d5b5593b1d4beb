"""What the operator stated, and the parts of the casualty area."""

from __future__ import annotations

from decimal import Decimal

from capitolato.document.model import Block, Column, Fields, Heading, Section, Table, Value
from capitolato.engine.pack import Pack
from capitolato.regulations.enac.crash import Crash
from capitolato.regulations.enac.documents import labels as label
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.results import EnacResult
from capitolato.regulations.report.labels import stated
from capitolato.text import Words, tr


def inputs_section(mission: Mission, pack: Pack, result: EnacResult) -> Section:
    operation, aircraft, crash = mission.operation, mission.aircraft, Crash.of(mission.crash_probability)
    record = crash.record
    items: list[tuple[Words, Value]] = [
        (tr("Operating mass"), stated(operation.mass, "kg")),
        (tr("Purpose"), stated(operation.purpose and pack.term("purposes", operation.purpose))),
        (tr("Crowds"), stated(operation.crowds)),
        (tr("Congested areas"), stated(operation.congested)),
        (tr("For a type certificate"), stated(operation.type_certification)),
        ("Dmax", stated(operation.max_density, "/km²")),
    ]
    if mission.route:
        items.append((tr("Route"), mission.route.file))
    if result.casualty_area_parts:
        items += [
            (tr("Largest dimension, L"), stated(aircraft.size, "m")),
            (tr("Impact angle, γ"), stated(aircraft.impact_angle, "°")),
            (tr("Tank volume, V"), stated(aircraft.fuel, "l")),
            (tr("Explosion probability, f"), stated(aircraft.explosion_probability)),
            (tr("Debris factor, kd"), stated(aircraft.debris_factor)),
        ]
    given: list[tuple[Words, Decimal | int | None, str]] = [
        (tr("Agreed casualty area"), aircraft.casualty_area, "m²"),
        (label.CRASH, record.value, ""),
        (tr("Crashes, n"), record.crashes, ""),
        (tr("Missions, N"), record.missions, ""),
        (tr("Their length, T₀"), record.mission_time and record.mission_time / 60, "min"),
        (tr("Failure rate, p"), record.failure_rate, "/h"),
        (tr("Technical share, k"), record.technical_share, ""),
    ]
    share = tr("Share of Pc in the phase {name}")
    given += [(share.format(name=p.name or n), p.share, "") for n, p in enumerate(mission.phases or (), 1)]
    blocks: list[Block] = [
        Fields([*items, *((name, stated(v, unit)) for name, v, unit in given if v is not None)])
    ]
    if result.casualty_area_parts:
        blocks += [Heading(label.AREA), _parts(result)]
    return Section("inputs", tr("Inputs"), tr("The mission's data"), blocks)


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
