"""The job `sora`."""

from pathlib import Path

from capitolato.regulations.declaration import DOCUMENTS, Declaration, Page, Parameter
from capitolato.text import tr_as

_HERE = Path(__file__).parent

SORA = Declaration(
    name="sora",
    summary="Assess the ground and air risk, SAIL and containment of a drone's operation (EASA SORA 2.5).",
    rules="sora",
    function=f"{__package__}.assessing:sora_job",
    result=f"{__package__}.results:SoraResult",
    arguments=[Parameter("operation", "OPERATION", "The operation file, YAML or JSON.")],
    options=[Parameter("strict", "", "A conditional verdict does not pass.", "flag")],
    models={"operation": f"{__package__}.operation:Operation"},
    formats=[*DOCUMENTS, ".geojson", ".kml"],
    languages=("it", "en"),
    starters=[_HERE / "starters/operation.yaml"],
    form_argument="operation",
    page=Page(
        tr_as("page", "SORA"),
        tr_as("page", "The SORA of an operation"),
        tr_as("page", "Volumes, ground and air risk classes, SAIL, containment and safety objectives."),
        "EASA SORA 2.5",
        edits="operation",
        example=["operation.yaml", "operation-area.geojson", "flight-map.geojson"],
        forms={"operation": _HERE / "form.yaml", "shared": _HERE.parent / "ground/form.yaml"},
    ),
)
