"""The job `dcta`."""

from pathlib import Path

from capitolato.regulations.declaration import DOCUMENTS, Declaration, Page, Parameter
from capitolato.text import tr_as

_HERE = Path(__file__).parent

DCTA = Declaration(
    name="dcta",
    summary="Assess a drone's flight over a population map (DCTA ICA 57-24).",
    rules="dcta",
    function=f"{__package__}.assessing:dcta_job",
    result=f"{__package__}.results:DctaResult",
    arguments=[Parameter("flight", "FLIGHT", "The flight file, YAML or JSON.")],
    options=[Parameter("strict", "", "A conditional verdict does not pass.", "flag")],
    models={"flight": f"{__package__}.flight:Flight"},
    formats=[*DOCUMENTS, ".geojson", ".kml"],
    languages=("it", "en", "pt"),
    starters=[_HERE / "starters/flight.yaml"],
    progress=True,
    form_argument="flight",
    page=Page(
        tr_as("page", "DCTA"),
        tr_as("page", "The risk along a route"),
        tr_as("page", "Fatalities per flight hour over a census map, and who must approve."),
        "DCTA ICA 57-24",
        edits="flight",
        example=["flight.yaml", "flight-route.csv", "flight-map.geojson"],
        forms={"flight": _HERE / "form.yaml", "shared": _HERE.parent / "ground/form.yaml"},
    ),
)
