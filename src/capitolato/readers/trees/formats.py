"""Other tools' files of fault trees, known well enough to be named in a refusal."""

from __future__ import annotations

import re

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.text import tr

_OPENING = 20_000
_FORMATS = {
    "Galileo": (".dft", r'^\s*toplevel\s+\S+\s*;|"toplevel"\s*:'),
    "CAFTA": (".caf .rr", r"\bCAFTA\b"),
    "FTAP (CAFTA)": (".ftp .ftap", r"^\s*ENDTREE\b"),
    "SAPHIRE (MAR-D)": (
        ".mard .ftl .ftd .bei .bed .sra .jsinp",
        r"\bSAPHIRE|^\^EOS|^[\w-]+ *, *[\w-]+ *=\s*$",
    ),
    "RiskSpectrum": (".rsa .rpp", r"\bRisk ?Spectrum"),
    "Isograph": (".rwb .psa", r"\bIsograph|Reliability ?Workbench|FaultTree\+"),
    "Windchill (Relex)": (".rfp .rpj", r"\bRelex\b|\bWindchill"),
    "OpenFTA": (".fta .ped", r"\bOpenFTA\b"),
    "XFTA (S2ML+SBE)": (".sbe", r"^\s*(?:gate|basic-event)\s+\S+\s*=.*;|<xfta\b"),
    "Aralia": (".ara .aralia", r"^\s*[\w.-]+\s*:=\s*[(@#~\w-]"),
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
