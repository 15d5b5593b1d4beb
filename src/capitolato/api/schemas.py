"""JSON Schemas of every input, rule file and result, generated from the models."""

from __future__ import annotations

import json
from typing import Any

from pydantic import TypeAdapter

from capitolato.api.rulebook import RulesCheck, RulesListing
from capitolato.engine.model import AnyBlock
from capitolato.regulations.dcta.flight import Flight
from capitolato.regulations.dcta.results import DctaResult
from capitolato.regulations.dgaa.delivery.layout import Layout
from capitolato.regulations.dgaa.programme import Programme
from capitolato.regulations.dgaa.results import ClassifyResult, DraftResult, VariantResult
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.results import EnacResult

INPUTS: dict[str, Any] = {
    "programme": Programme,
    "layout": Layout,
    "mission": Mission,
    "flight": Flight,
    "rules": list[AnyBlock],
}
RESULTS: dict[str, Any] = {
    "draft": DraftResult,
    "classify": ClassifyResult,
    "variant": VariantResult,
    "enac": EnacResult,
    "dcta": DctaResult,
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
