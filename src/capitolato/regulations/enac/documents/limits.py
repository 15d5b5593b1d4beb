"""The limits to fly within, the plans, and what would reach a better level."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Fields,
    Heading,
    Paragraph,
    Section,
    Table,
    Value,
)
from capitolato.engine.pack import Pack
from capitolato.regulations.enac.documents import labels as label
from capitolato.regulations.enac.profile import Profile
from capitolato.regulations.enac.remedies import limit
from capitolato.regulations.enac.results import LEVELS, EnacResult, Plan, Remedy
from capitolato.text import Words, join, num, tr

_HOLD = tr("The level holds for a mission of this length, within all of these limits together.")
_NONE = tr("The mission is not acceptable as it stands, so it has no limits to fly within.")
_UNSET = tr("to be set by the buffer study")
_NOT_ALONE = tr("not enough alone")


def limits_section(pack: Pack, profile: Profile, result: EnacResult) -> Section:
    uniform = tr("Highest uniform density, level {level}")
    densities: list[tuple[Words, Value]] = [
        (uniform.format(level=pack.term("protection levels", level)), join([num(limit(top)), "/km²"], " "))
        for level, top in result.max_uniform_density.items()
    ]
    signable = result.verdict in ("compliant", "conditional")
    blocks: list[Block] = [*_limits(profile, result)] if signable else [Paragraph(_NONE)]
    # An incomplete mission's figures rest on an assumption that its own input contradicts.
    if result.verdict == "incomplete":
        return Section("limits", tr("Limits"), tr("Operating limits"), blocks, EVERYWHERE)
    if result.method_applies:
        blocks += [Heading(tr("For a whole mission, never above Dmax")), Fields(densities)]
        blocks += _plans(pack, result.plans) if result.plans else []
    blocks += _remedies(pack, result.remedies, bool(result.density_classes)) if result.remedies else []
    return Section("limits", tr("Limits"), tr("Operating limits"), blocks, EVERYWHERE)


def _limits(profile: Profile, result: EnacResult) -> Iterator[Block]:
    """With the length fixed, time that a capped zone gives up can go only to the safest one."""
    safest = {
        min(leg.stays, key=lambda n: profile.stays[n].casualties)
        for leg in profile.legs
        if len(leg.stays) > 1
    }
    least, most = tr("at least"), tr("at most")
    rows: list[list[Value]] = [
        [
            label.zone(zone),
            join([most, num(zone.density)], " "),
            "–"
            if zone.time_s is None
            else join([least if n in safest else most, label.time(zone.time_s)], " "),
        ]
        for n, zone in enumerate(result.zones)
    ]
    items: list[tuple[Words, Value]] = [(label.DURATION, label.time(result.duration_s))]
    if result.density_classes:
        items = [
            (tr("Route"), tr("as in the annexes")),
            (label.DURATION, label.rough_time(result.duration_s or 0)),
        ]
        rows = [
            [row.name, join([most, num(each.highest)], " "), row.time]
            for row, each in zip(label.rows(result), result.density_classes, strict=True)
        ]
    flight = result.limits
    for name, top, unit in (
        (tr("Height above the ground"), flight.height_m, "m"),
        (tr("Speed"), flight.speed_m_s, "m/s"),
        (tr("Mean wind, at any height"), flight.wind_m_s, "m/s"),
    ):
        items.append((name, _UNSET if top is None else join([most, num(top), unit], " ")))
    if result.buffer:
        items.append((tr("Buffer"), join([least, num(result.buffer.distance_m), "m"], " ")))
    yield Paragraph(_HOLD)
    yield from (Paragraph(each.message.text) for each in result.conditions if each.rule == "keep-to-route")
    yield Fields(items)
    yield Table([Column(label.ZONE, 40), Column(label.DENSITY, 28), Column(label.TIME, 28)], rows, whole=True)


def _plans(pack: Pack, plans: Mapping[str, Plan | None]) -> Iterator[Block]:
    yield Heading(tr("The longest time over the chosen zones"))
    found = {pack.term("protection levels", level): plan for level, plan in plans.items() if plan}
    for level in LEVELS:
        if plans[level] is None:
            text = tr("Within the times given, no plan exists at the level {level}.")
            yield Paragraph(text.format(level=pack.term("protection levels", level)))
    if found:
        rows: list[list[Value]] = [
            [label.zone(zones[0]), *(label.time(zone.time_s) for zone in zones)]
            for zones in zip(*(plan.zones for plan in found.values()), strict=True)
        ]
        rows.append([Cell("Rc", bold=True), *(num(plan.risk, 6) for plan in found.values())])
        yield Table([Column(label.ZONE, 40), *(Column(level, 28) for level in found)], rows, whole=True)


def _remedies(pack: Pack, remedies: Mapping[str, Remedy], routed: bool) -> Iterator[Block]:
    def time(seconds: float | None) -> Words:
        return _NOT_ALONE if seconds is None else label.time(seconds)

    first = next(iter(remedies.values()))
    moved = next((remedy.moved_to for remedy in remedies.values() if remedy.moved_to), None)
    cut = tr("Time over {zone}, with the mission shortened")
    move = tr("Time over {zone}, with the rest over {other}")
    lines: list[tuple[Words, Callable[[Remedy], Value]]] = [
        (tr("Crash probability in this mission"), lambda r: num(r.crash_probability)),
        (label.AREA, lambda r: num(r.casualty_area_m2)),
    ]
    if not routed:
        lines.append((cut.format(zone=first.densest_zone), lambda r: time(r.densest_zone_time_s)))
    if first.failure_rate:
        lines.insert(1, (tr("Failure rate [1/h]"), lambda r: num(r.failure_rate or 0)))
    if moved and not routed:
        lines.append(
            (
                move.format(zone=first.densest_zone, other=moved),
                lambda r: time(r.densest_zone_time_if_moved_s),
            )
        )
    if first.crash_free_missions is not None:
        more = tr("Further crash-free missions, at least")
        lines.append((more, lambda r: num(r.crash_free_missions or 0)))
    columns = [Column(tr("Any one of these, at most"), 50)]
    columns += [Column(pack.term("protection levels", level), 23) for level in remedies]
    yield Heading(tr("To reach a better level"))
    yield Table(columns, [[name, *map(cell, remedies.values())] for name, cell in lines])
