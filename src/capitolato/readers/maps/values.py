"""The numbers in a map's field of counts or densities."""

from __future__ import annotations

import math

import numpy as np

from capitolato.core.geodesy import Array
from capitolato.core.numbers import may_be_thousands, refuse_range, split_number
from capitolato.errors import BadValue, Problem, quote
from capitolato.readers.maps.job import MAX_VALUE, Job
from capitolato.readers.maps.layers import Layer
from capitolato.text import join, tr

MAX_PROBLEMS = 50

_NOT_PEOPLE = tr("{value} is neither a number of people nor a density.")
_CORRECT = tr("Write a number from zero up, or leave the field empty where there is no data.")
_AMBIGUOUS = tr("In the text {value} the separator may mark thousands or decimals.")
_RETYPE = tr("Save the field as a number, with no thousands separator.")
_AS_TEXT = tr("Values of {field} that are stored as text and were read as numbers: {n}.")
_BLANK = tr(
    "Polygons under the flight with no value of {field}, taken as having no data and not as empty: "
    "{n} ({which})."
)
_THOUSANDTHS = tr(
    "The counts in {field} are all under 1000 and some have three decimals ({which}): check that a thousands "
    "separator has not become a decimal point."
)


def read_values(job: Job, layer: Layer, problems: list[Problem]) -> Array:
    """NaN where there is no data, or where a fault was added to `problems`."""
    values, field = np.full(len(layer.values), np.nan), quote(layer.field)
    for index, given in enumerate(layer.values):
        try:
            values[index] = read_number(given)
        except BadValue as fault:
            if len(problems) < MAX_PROBLEMS:
                problems.append(fault.at(job.source.name, join([layer.label(index), layer.field])))
    known = ~np.isnan(values)
    if texts := sum(isinstance(layer.values[index], str) for index in np.flatnonzero(known).tolist()):
        job.warn(_AS_TEXT, field=field, n=texts)
    if (blank := np.flatnonzero(~known)).size:
        job.warn(_BLANK, field=field, n=blank.size, which=layer.labels(blank))
    if job.spec.count is not None and ((values.round(3) == values) & (values < 1000))[known].all():
        odd = np.flatnonzero((values.round(2) != values) & (values >= 1))
        if odd.size:
            job.warn(_THOUSANDTHS, field=field, which=layer.labels(odd))
    return values


def read_number(given: object) -> float:
    value = given
    if isinstance(given, str):
        if not given.strip():
            return math.nan
        if may_be_thousands(given.strip().lstrip("+")):
            raise BadValue(_AMBIGUOUS.format(value=quote(given)), _RETYPE)
        try:
            refuse_range(given)
            number, rest = split_number(given)
            value = given if rest else float(number)
        except BadValue:
            pass
    if value is None or value != value:
        return math.nan
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= MAX_VALUE:
        raise BadValue(_NOT_PEOPLE.format(value=quote(given)), _CORRECT)
    return value
