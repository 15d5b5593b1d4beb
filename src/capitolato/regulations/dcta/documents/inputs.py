"""What the squadron stated, with its sources, and the places to sign."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.document.model import Block, Column, Fields, Heading, Section, Table, Value
from capitolato.engine.pack import Pack
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.flight import Flight, Fuel
from capitolato.regulations.dcta.results import DctaResult
from capitolato.regulations.ground.annexes import route_fields
from capitolato.regulations.ground.dossier import signing_blocks
from capitolato.regulations.report.labels import SOURCE, TO_COMPLETE, stated
from capitolato.text import Words, join, num, position, sci, tr

_KINDS = {
    None: tr("general aviation (assumed)"),
    "general_aviation": tr("general aviation"),
    "fighter": tr("a fighter"),
}


def inputs_section(flight: Flight, pack: Pack, result: DctaResult) -> Section:
    aircraft, fuel = flight.aircraft, flight.aircraft.fuel
    tanks = tr("no fuel") if fuel else stated(None)
    if isinstance(fuel, Fuel):
        tanks = join([pack.term("fuels", fuel.type), stated(fuel.volume, "l")])
    items: list[tuple[Words, Value]] = [
        (tr("Comparable to"), _KINDS[aircraft.comparable_to]),
        (tr("Wingspan"), stated(aircraft.wingspan, "m")),
        (tr("Mass"), stated(aircraft.mass, "kg")),
        (tr("Impact angle"), stated(aircraft.impact_angle, "°"))
        if aircraft.impact_angle
        else (tr("Glide ratio, L/D"), stated(aircraft.glide_ratio)),
        (tr("Operating speed"), stated(aircraft.speed, "m/s")),
        (tr("Impact speed"), stated(aircraft.impact_speed, "m/s")),
        ("Vne", stated(aircraft.vne, "m/s")),
        (tr("Fuel"), tanks),
        (tr("Crowds"), stated(flight.operation.crowds)),
        *(route_fields(flight.route) if flight.route else ()),
    ]
    if zone := result.crash_zone:
        size = tr("{area} km² at {height} m above ground; the corridor is {width} km wide").format(
            area=num(zone.area_km2, 4), height=num(zone.height_m, 4), width=num(zone.beside_m / 500, 4)
        )
        items.append((tr("Largest crash zone"), size))
    authority = None if result.referred else pack.term("approvers", result.authority)
    blocks = [
        Fields(items),
        *_configurations(flight),
        *_sites(flight),
        *signing_blocks(flight.document, authority),
    ]
    title = tr("The flight's data")
    return Section("inputs", tr("Inputs"), title, blocks)


def _configurations(flight: Flight) -> Iterator[Block]:
    for given in flight.configurations:
        own = [
            (tr("Protection factor"), given.protection if given.protection < 1 else None, ""),
            (tr("Stated surface"), given.lethal_area, "m²"),
            (tr("Impact speed"), given.impact_speed, "m/s"),
            (tr("Glide ratio, L/D"), given.glide_ratio, ""),
        ]
        yield Heading(str(given.name))
        yield Fields(
            [
                (tr("Probability per hour"), sci(given.probability)),
                *((name, stated(value, unit)) for name, value, unit in own if value is not None),
                (tr("Source and justification"), given.justification or TO_COMPLETE),
            ]
        )


def _sites(flight: Flight) -> Iterator[Block]:
    marks = label.site_marks([site for given in flight.configurations for site in given.sites or ()])
    rows: list[list[Value]] = [
        [
            marks[site.lat, site.lon],
            join(filter(None, [site.name, position(float(site.lat), float(site.lon))])),
            str(given.name),
            stated(site.radius),
            "–" if site.density is None else stated(site.density),
            tr("Population data") if site.density is None else site.source or TO_COMPLETE,
        ]
        for given in flight.configurations
        for site in given.sites or ()
    ]
    if rows:
        place = [Column("#", 6, centred=True), Column(tr("Place"), 28), Column(label.CONFIGURATION, 17)]
        figures = [Column(tr("Radius [m]"), 10, centred=True), Column(label.DENSITY, 14, centred=True)]
        yield Heading(tr("Controlled-crash sites"))
        yield Table([*place, *figures, Column(SOURCE, 25)], rows)
