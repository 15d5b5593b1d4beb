"""The `capitolato` command. Each command imports its regulation when it runs."""

import atexit
import gc
import io
import json
import sys
import threading
from pathlib import Path
from typing import Annotated

import typer

from capitolato import web
from capitolato.api import starters
from capitolato.cli.failing import Guarded
from capitolato.cli.headroom import keep_headroom
from capitolato.cli.shell import (
    AnyLangOption,
    AnyLanguage,
    Json,
    LangOption,
    Language,
    Output,
    Rules,
    finish,
    meter,
    refusals,
    say,
    written,
)
from capitolato.cli.watch import watched
from capitolato.errors import InputError, Problem, quote
from capitolato.files import Source
from capitolato.text import Text
from capitolato.version import __version__

app = typer.Typer(
    cls=Guarded,
    help="Aircraft safety compliance. Exit status: 0 passes, 1 does not pass, 2 input refused, "
    "3 the program failed and decided nothing.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
rules_app = typer.Typer(help="Check and print the rule files.", no_args_is_help=True)
app.add_typer(rules_app, name="rules")

Programme = Annotated[Path, typer.Argument(metavar="PROGRAMME", help="The programme file, YAML or JSON.")]


def _version(asked: bool) -> None:
    if asked:
        print(f"capitolato {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_version, help="Print the version.")] = False,
) -> None:
    pass


@app.command()
def draft(
    programme: Programme,
    output: Output = None,
    lang: LangOption = Language.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Draft a programme's Capitolato Tecnico (DGAA AER(EP).P-6)."""
    from capitolato.regulations.dgaa.drafting import draft_job

    with refusals(lang, as_json):
        finish(draft_job(programme, rules), output, lang, as_json)


@app.command()
def classify(
    programme: Programme,
    tables: Annotated[
        list[Path], typer.Argument(metavar="TABLE...", help="The delivery: xlsx, xls, ods, docx, CSV or TSV.")
    ],
    output: Output = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY=HEADER", help='Name a column: probability="P [/h]", or software=none.'),
    ] = None,
    ignore_column: Annotated[
        list[str] | None, typer.Option(metavar="HEADER", help="A column that rates no condition.")
    ] = None,
    sheet: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Count only these sheets.")] = None,
    ignore_sheet: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A sheet that is no part of the delivery.")
    ] = None,
    layout: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A contractor's columns and scales.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Too few catastrophic conditions do not pass.")
    ] = False,
    vocabulary: Annotated[
        str | None, typer.Option(metavar="dgaa|civil|mil-std-882", help="Whose words the table uses.")
    ] = None,
    previous: Annotated[
        list[Path] | None, typer.Option(metavar="TABLE", help="The last delivery, to compare.")
    ] = None,
    replies: Annotated[
        Path | None, typer.Option(metavar="WORKBOOK", help="The returned workbook, if TABLE is another file.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="A CSV's code page, such as cp1252.")
    ] = None,
    lang: LangOption = Language.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Classify a delivery of failure conditions, and give the verdict."""
    from capitolato.regulations.dgaa.delivery.layout import Choices
    from capitolato.regulations.dgaa.verdict.classifying import classify_job

    with refusals(lang, as_json):
        kept = Source.of(layout) if layout else None
        columns = _columns(column or [])
        choices = Choices(
            sheet or (), ignore_sheet or (), columns, ignore_column or (), vocabulary, encoding, kept
        )
        job = classify_job(programme, tables, choices, rules, previous or (), replies, strict)
        finish(job, output, lang, as_json)


@app.command()
def variant(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The programme as contracted.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The programme as amended.")],
    output: Output = None,
    lang: LangOption = Language.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List the requirements to add, delete or change, on the form of §2.2."""
    from capitolato.regulations.dgaa.variants import variant_job

    with refusals(lang, as_json):
        finish(variant_job(old, new, rules), output, lang, as_json)


@app.command()
def enac(
    mission: Annotated[Path, typer.Argument(metavar="MISSION", help="The mission file, YAML or JSON.")],
    output: Output = None,
    lang: LangOption = Language.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Assess a drone mission's ground risk (ENAC LG-2017/001)."""
    from capitolato.regulations.enac.assessing import enac_job

    with refusals(lang, as_json):
        finish(enac_job(mission, rules), output, lang, as_json)


@app.command()
def dcta(
    flight: Annotated[Path, typer.Argument(metavar="FLIGHT", help="The flight file, YAML or JSON.")],
    output: Output = None,
    lang: AnyLangOption = AnyLanguage.en,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Assess a drone's flight over a population map (DCTA ICA 57-24)."""
    from capitolato.regulations.dcta.assessing import dcta_job

    with refusals(lang, as_json):
        with meter(lang) as progress:
            job = dcta_job(flight, rules, progress)
        finish(job, output, lang, as_json)


def _columns(given: list[str]) -> dict[str, str]:
    columns: dict[str, str] = {}
    for item in given:
        key, _, header = (part.strip() for part in item.partition("="))
        if not header or key.lower() in columns:
            cause = Text("{item} è incompleto o ripetuto.", "{item} is incomplete or repeated.")
            mend = Text(
                'Scrivere ad esempio probability="P [/h]".', 'Write, for example, probability="P [/h]".'
            )
            raise InputError(Problem("", "--column", cause.format(item=quote(item)), mend))
        columns[key.lower()] = header[1:-1] if header[0] == header[-1] and header[0] in "\"'" else header
    return columns


@app.command()
def init(
    kind: Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {', '.join(starters.kinds())}.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Where to write it.")
    ] = None,
    lang: LangOption = Language.en,
    as_json: Json = False,
) -> None:
    """Write a commented starter file."""
    with refusals(lang, as_json):
        path = starters.init(kind, output)
    if as_json:
        print(json.dumps({"file": str(path), "warnings": [], "trace": []}))
    else:
        written(path, lang, sys.stdout)


@app.command()
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 picks a free one.")] = web.PORT,
    browser: Annotated[bool, typer.Option(help="Open the page, when started from a terminal.")] = True,
    lang: LangOption = Language.en,
    rules: Rules = None,
) -> None:
    """Start the local page, for this machine alone."""

    def ready(address: str) -> None:
        words = Text("Capitolato è su {url} (Ctrl+C lo ferma)", "Capitolato is at {url} (Ctrl+C stops it)")
        say(words.format(url=address).say("it" if lang == "it" else "en"), sys.stdout)
        sys.stdout.flush()
        if browser and sys.stdout.isatty():
            import webbrowser

            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    # A server lives long enough for its cycles to matter.
    gc.set_threshold(20_000, 10, 10)
    with refusals(lang):
        web.serve(port, rules=rules, ready=ready)


@app.command()
def schemas(folder: Annotated[Path, typer.Argument(metavar="DIR")] = Path("schemas")) -> None:
    """Write the JSON Schemas of the input files, rule files and results."""
    from capitolato.api.schemas import schemas
    from capitolato.files import write_all

    with refusals():
        write_all({folder / name: data for name, data in schemas().items()})
    written(folder, "en", sys.stdout)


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


def main() -> None:
    # A run makes many objects and almost no cycles, so frequent collection only costs time.
    gc.set_threshold(200_000, 50, 1000)
    # Python gives None for a stream that the caller has closed.
    sys.stdout, sys.stderr = (stream or io.StringIO() for stream in (sys.stdout, sys.stderr))
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    # Spares the interpreter a last collection of all that it is about to drop.
    atexit.register(gc.freeze)

    def run() -> None:
        keep_headroom()
        app(prog_name="capitolato")

    watched(run, sys.argv[1:])
