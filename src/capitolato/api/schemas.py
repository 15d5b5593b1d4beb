"""JSON Schemas of every input, rule file and result, generated from the models."""

from __future__ import annotations

import json
from pkgutil import resolve_name
from typing import Any

from pydantic import TypeAdapter

from capitolato.api.rulebook import RulesCheck, RulesListing
from capitolato.engine.model import AnyBlock
from capitolato.regulations.jobs import JOBS

INPUTS: dict[str, Any] = {
    **{name: resolve_name(model) for job in JOBS for name, model in job.models.items()},
    "rules": list[AnyBlock],
}
RESULTS: dict[str, Any] = {
    **{job.name: resolve_name(job.result) for job in JOBS},
    "rules-check": RulesCheck,
    "rules-show": RulesListing,
}


def schemas() -> dict[str, bytes]:
    """Each schema's file name and content."""
    found = {name: TypeAdapter(kind).json_schema() for name, kind in INPUTS.items()}
    found |= {
        f"{name}-result": TypeAdapter(kind).json_schema(mode="serialization")
        for name, kind in RESULTS.items()
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {
        f"{name}.schema.json": (json.dumps(dialect | schema, indent=1, ensure_ascii=False) + "\n").encode()
        for name, schema in found.items()
    }
