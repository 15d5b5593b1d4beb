"""The forms, and the files that they open and save."""

from __future__ import annotations

import io
import json
import re
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from capitolato.api import starters
from capitolato.errors import InputError, Problem, nearest
from capitolato.files import Source
from capitolato.readers.decode import decode
from capitolato.readers.yaml import MAX_BYTES, read_tree
from capitolato.regulations.dgaa.contract.issued import issued_record
from capitolato.regulations.jobs import JOBS
from capitolato.text import tr
from capitolato.version import __version__
from capitolato.web.forms import page_forms, spoken
from capitolato.web.posts import MAX_UPLOAD, Post

# A word that other programs would not read back as the same text.
_RETYPED = re.compile(r"0\d+|.*\.\d*0|null|~|[-+]?\d[\d_]*(:\d+)+", re.IGNORECASE)


def page(post: Post) -> dict[str, Any]:
    forms, jobs = page_forms(), dict[str, dict[str, Any]]()
    for job in JOBS:
        if shown := job.page:
            words = {"": shown.name, "_title": shown.title, "_about": shown.about}
            forms["words"] |= {job.name + end: spoken(text) for end, text in words.items()}
            jobs[job.name] = {"rules": job.rules, "regulation": shown.regulation, "edits": shown.edits}
            jobs[job.name] |= {"stem": job.stem, "live": shown.live, "languages": job.languages}
    overlay = Path(post.rules).resolve().name if post.rules else None
    return {**forms, "jobs": jobs, "version": __version__, "overlay": overlay, "max_upload": MAX_UPLOAD}


def starter(post: Post) -> bytes:
    kinds = starters.kinds()
    if (kind := post.query.get("kind", "")) not in kinds:
        raise InputError(Problem("", "kind", "", nearest(kind, kinds)))
    return kinds[kind].read_bytes()


def opened(post: Post) -> dict[str, Any]:
    """Values stay as they were typed, right or wrong, so that the form can show what to mend."""
    source = post.file("file")
    record = issued_record(source)
    return (
        {"data": record.terms.programme, "issued": record.fingerprint}
        if record
        else {"data": _mapping(source)}
    )


def _mapping(source: Source) -> dict[str, Any]:
    tree = read_tree(source)
    if tree.problems:
        raise InputError(tree.problems)
    if not isinstance(tree.data or {}, dict):
        raise source.refuse(
            tr("The file holds no keys with their values."),
            tr("Choose one of Capitolato's YAML or JSON files."),
        )
    return tree.data or {}


def saved(post: Post) -> bytes:
    """Edits the file that was opened, so that its comments stay. What is written must read back the same."""
    data, original = _mapping(post.form), post.files.get("original")
    for base in (original, None):
        try:
            text = _as_yaml(data, base)
            if _mapping(Source("saved.yaml", data=text)) == data:
                return text
        except (YAMLError, InputError, ValueError):
            continue
    return json.dumps(data, indent=2).encode()


def _as_yaml(data: dict[str, Any], base: Source | None) -> bytes:
    yaml, stream = YAML(pure=True), io.BytesIO()
    yaml.preserve_quotes, yaml.width = True, 4000
    yaml.indent(mapping=2, sequence=4, offset=2)
    before = node = None
    if base and base.suffix != ".json":
        before, node = _mapping(base), yaml.load(decode(base.read(MAX_BYTES), base)[0])
    yaml.dump(_edited(node, before, data, yaml), stream)
    return stream.getvalue()


def _edited(node: Any, before: Any, after: Any, yaml: YAML) -> Any:
    if before == after and node is not None:
        return node
    if isinstance(after, dict):
        node, before = (node, before) if isinstance(node, dict) else ({}, {})
        for key in [key for key in node if key not in after]:
            del node[key]
        for key, value in after.items():
            node[key] = _edited(node.get(key), before.get(key), value, yaml)
        return node
    if isinstance(after, list):
        if not isinstance(node, list):
            return [_edited(None, None, item, yaml) for item in after]
        while len(node) > len(after):
            node.pop()
        for n, item in enumerate(after):
            if n < len(node):
                node[n] = _edited(node[n], before[n], item, yaml)
            else:
                node.append(_edited(None, None, item, yaml))
        return node
    # A number goes without quotes, as an editor that checks the schema expects.
    plain = isinstance(after, str) and re.fullmatch(r"-?\d{1,15}(\.\d{1,15})?(e-?\d{1,2})?", after)
    return yaml.load(after) if plain and not _RETYPED.fullmatch(after) else after
