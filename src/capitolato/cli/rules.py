"""The commands `rules check` and `rules show`."""

from pathlib import Path
from typing import Annotated

import typer

from capitolato.cli.shell import (
    AnyLangOption,
    AnyLanguage,
    Json,
    LangOption,
    Language,
    Output,
    Rules,
    finish,
    refusals,
)

rules_app = typer.Typer(help="Check and print the rule files.", no_args_is_help=True)


@rules_app.command()
def check(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="An overlay to check.")] = None,
    lang: LangOption = Language.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Find gaps, overlaps, and missing citations and translations; run the examples."""
    from capitolato.api.rulebook import check_job

    with refusals(lang, as_json):
        finish(check_job(folder or rules), None, lang, as_json)


@rules_app.command()
def show(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A regulation, or part of a name.")
    ] = None,
    output: Output = None,
    lang: AnyLangOption = AnyLanguage.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Print the rules with their citations and readings."""
    from capitolato.api.rulebook import show_job

    with refusals(lang, as_json):
        finish(show_job(name, rules), output, lang, as_json)
