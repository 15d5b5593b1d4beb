"""Other tools' files of fault trees, known well enough to be named in a refusal."""

from __future__ import annotations

import re

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.text import tr

_OPENING = 20_000
_FORMATS = {
    # A tool's extensions, and a mark of its syntax or its name in the file.
    "Galileo": (".dft", r"^\s*toplevel\s+\S+\s*;"),
    "CAFTA": (".caf .rr", r"\bCAFTA\b"),
    "FTAP": (".ftp", r"^\s*ENDTREE\b"),
    "SAPHIRE": (".mard .ftl .ftd .bei .bed .jsinp", r"\bSAPHIRE|^\^EOS|^[\w-]+ *, *[\w-]+ *=\s*$"),
    "RiskSpectrum": ("", r"\bRisk ?Spectrum"),
    "Isograph": ("", r"\bIsograph|Reliability ?Workbench"),
    "Windchill (Relex)": ("", r"\bRelex\b|\bWindchill"),
    "OpenFTA": (".ped", r"\bOpenFTA\b"),
    "XFTA": (".sbe", r"^\s*(?:gate|basic-event)\s+\S+\s*=.*;|<xfta\b"),
    "Aralia": ("", r"^\s*[\w.-]+\s*:=\s*[(@#~\w-]"),
}


def foreign(source: Source, data: bytes) -> InputError | None:
    """The refusal of a file that could not be read, where its content or its extension tells whose it is."""
    text = data[:_OPENING].replace(b"\0", b"").decode("latin-1")
    names = [
        name for name, (_, mark) in _FORMATS.items() if re.search(mark, text, re.MULTILINE | re.IGNORECASE)
    ]
    names += [name for name, (suffixes, _) in _FORMATS.items() if source.suffix in suffixes.split()]
    if not names:
        return None
    return source.refuse(
        tr("The file seems to be in the format of {name}, which is not read.").format(name=names[0]),
        tr("Export the trees as Open-PSA XML, or as a table of gates and events in xlsx or CSV."),
    )
