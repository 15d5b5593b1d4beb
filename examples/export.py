"""Writes the examples' documents into the folder that is named."""

import sys
from pathlib import Path

import capitolato

EXAMPLES = Path(__file__).resolve().parent


def export(folder: Path) -> None:
    for name, lang in (("trainer", "both"), ("helicopter", "it"), ("rpas", "en")):
        programme, table = EXAMPLES / f"{name}.yaml", EXAMPLES / f"{name}-conditions.csv"
        capitolato.draft(programme, output=folder / f"{name}-capitolato.xlsx", lang=lang)
        verdict = folder / f"{name}-verdict.xlsx"
        capitolato.classify(programme, table, output=verdict, lang=lang, date="2026-12-21")
    old, new = EXAMPLES / "trainer.yaml", EXAMPLES / "trainer-variant.yaml"
    capitolato.draft(
        old, output=[folder / "trainer-capitolato.docx", folder / "trainer-capitolato.reqif"], lang="it"
    )
    capitolato.variant(old, new, output=folder / "trainer-variant.docx", lang="it")
    capitolato.enac(EXAMPLES / "mission.yaml", output=folder / "mission-dossier.xlsx", lang="both")
    capitolato.dcta(EXAMPLES / "flight.yaml", output=folder / "flight-report.xlsx", lang="pt")
    capitolato.sora(EXAMPLES / "operation.yaml", output=folder / "operation-dossier.xlsx", lang="it")


if __name__ == "__main__":
    export(Path(sys.argv[1]))
