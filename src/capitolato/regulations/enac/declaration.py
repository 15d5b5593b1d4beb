"""The job `enac`."""

from pathlib import Path

from capitolato.regulations.declaration import DOCUMENTS, Declaration, Page, Parameter
from capitolato.text import tr_as

_HERE = Path(__file__).parent

ENAC = Declaration(
    name="enac",
    summary="Assess a drone mission's ground risk (ENAC LG-2017/001).",
    rules="enac",
    function=f"{__package__}.assessing:enac_job",
    result=f"{__package__}.results:EnacResult",
    arguments=[Parameter("mission", "MISSION", "The mission file, YAML or JSON.")],
    options=[Parameter("strict", "", "A conditional verdict does not pass.", "flag")],
    models={"mission": f"{__package__}.mission:Mission"},
    formats=[*DOCUMENTS, ".geojson"],
    stem="dossier",
    starters=[_HERE / "starters/mission.yaml"],
    form_argument="mission",
    page=Page(
        tr_as("page", "ENAC"),
        tr_as("page", "A mission's ground risk"),
        tr_as("page", "The level of protection, the operating limits and a dossier for the application."),
        "ENAC LG-2017/001",
        edits="mission",
        example=["mission.yaml", "enac-area.geojson"],
        forms={"mission": _HERE / "form.yaml", "shared": _HERE.parent / "ground/form.yaml"},
    ),
)
