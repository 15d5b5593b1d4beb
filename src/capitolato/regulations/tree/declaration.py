"""The job `tree`."""

from pathlib import Path

from capitolato.regulations.declaration import Declaration, Page, Parameter
from capitolato.text import tr_as

_HERE = Path(__file__).parent

TREE = Declaration(
    name="tree",
    summary="Solve a fault tree: its probability, single failures and cut sets.",
    rules="tree",
    function=f"{__package__}.solving:tree_job",
    result=f"{__package__}.results:TreeResult",
    arguments=[
        Parameter(
            "files",
            "FILE...",
            "One model: Open-PSA XML, or tables of gates and events.",
            many=True,
            field="file",
        )
    ],
    options=[
        Parameter("flight_time", "TIME", 'The length of a flight, such as "2 h". Rates need it.', "text"),
        Parameter("top", "GATE", "Solve this gate, in place of those that no other uses.", "text"),
    ],
    stem="tree",
    starters=[_HERE / "starters/tree.csv"],
    page=Page(
        tr_as("page", "Trees"),
        tr_as("page", "Solve a fault tree"),
        tr_as("page", "Its probability per flight hour, its single failures and its drawing."),
        "FTA",
        edits="tree",
        example=["hydraulics-tree.csv"],
        forms={"tree": _HERE / "form.yaml"},
    ),
)
