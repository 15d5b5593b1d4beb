"""JSON Schemas of every input, rule file and result, generated from the models."""

from __future__ import annotations

import ast
import inspect
import itertools
import json
import textwrap
from collections.abc import Iterator
from pkgutil import resolve_name
from typing import Any

from pydantic import BaseModel, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import core_schema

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


class Described(GenerateJsonSchema):
    """Reads fields' docstrings when asked: `use_attribute_docstrings` reads them at every start-up."""

    def model_schema(self, schema: core_schema.ModelSchema) -> dict[str, Any]:
        return self._describe(schema["cls"], super().model_schema(schema))

    def dataclass_schema(self, schema: core_schema.DataclassSchema) -> dict[str, Any]:
        return self._describe(schema["cls"], super().dataclass_schema(schema))

    def _describe(self, kind: type, schema: dict[str, Any]) -> dict[str, Any]:
        properties = self.resolve_ref_schema(schema).get("properties", {})
        fields = kind.model_fields if issubclass(kind, BaseModel) else {}
        aliases = {name: field.serialization_alias for name, field in fields.items()}
        bases = [base for base in reversed(kind.__mro__) if base not in BaseModel.__mro__]
        for name, note in dict(pair for base in bases for pair in _notes(base)).items():
            if (key := aliases.get(name) or name) in properties:
                properties[key].setdefault("description", note)
        return schema


def _notes(kind: type) -> Iterator[tuple[str, str]]:
    try:
        definition: Any = ast.parse(textwrap.dedent(inspect.getsource(kind))).body[0]
    except (OSError, TypeError):
        return
    for pair in itertools.pairwise(definition.body):
        match pair:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(note))):
                yield name, inspect.cleandoc(note)


def schemas() -> dict[str, bytes]:
    """Each schema's file name and content."""
    found = {name: TypeAdapter(kind).json_schema(schema_generator=Described) for name, kind in INPUTS.items()}
    found |= {
        f"{name}-result": TypeAdapter(kind).json_schema(mode="serialization", schema_generator=Described)
        for name, kind in RESULTS.items()
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {
        f"{name}.schema.json": (json.dumps(dialect | schema, indent=1, ensure_ascii=False) + "\n").encode()
        for name, schema in found.items()
    }
