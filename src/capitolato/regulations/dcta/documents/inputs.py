"""What the squadron stated, and the place to sign."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.document.model import Block, Fields, Heading, Section, Value
from capitolato.engine.pack import Pack
from capitolato.regulations.dcta.documents import labels as label
from capitolato.regulations.dcta.flight import Flight, Fuel
from capitolato.regulations.dcta.results import DctaResult
from capitolato.regulations.ground.annexes import route_fields
from capitolato.regulations.report.labels import signature, stated
from capitolato.text import Words, join, num, position, tr

_KINDS = {"general_aviation": tr("general aviation"), "fighter": tr("a fighter")}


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
    blocks = [Fields(items), *_configurations(flight), Heading(tr("Approval")), signature()]
    title = tr("The flight's data")
    return Section("inputs", tr("Inputs"), title, blocks)


def _configurations(flight: Flight) -> Iterator[Block]:
    for given in flight.configurations:
        items: list[tuple[Words, Value]] = [
            (
                site.name or label.SITE,
                join([position(float(site.lat), float(site.lon)), stated(site.radius, "m")], "; r = "),
            )
            for site in given.sites or ()
        ]
        if given.glide_ratio is not None:
            items.append((tr("Glide ratio, L/D"), stated(given.glide_ratio)))
        if given.justification:
            items.append((tr("Justification"), given.justification))
        if items:
            yield Heading(str(given.name))
            yield Fields(items)
