"""A model's gates and events as they are read, and the checks that every format shares."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from capitolato.core.faulttree.model import Event, Gate, Trees
from capitolato.errors import BadValue, InputError, Problem, line, nearest, quote, row
from capitolato.files import Source
from capitolato.readers.trees import remarks
from capitolato.readers.trees.forest import Forest, Unread
from capitolato.readers.trees.remarks import Remark
from capitolato.text import Words, join, listed, num, tr

MAX_NAMES = 500_000
_SUGGESTED = 10
"""Looking for a near name is slow, so only the first undefined inputs get one."""

NO_FIGURE = tr("The event {name} has no probability and no rate.")
NO_INTERVAL = tr("The dormant event {name} has no interval.")
GIVE_INTERVAL = tr("Give the hours between checks of each latent failure in a column headed interval.")
GIVE_ONE = tr("Give either its probability in each flight or its rate per hour.")


class Place(NamedTuple):
    file: str
    sheet: str | None
    """Empty in a file of one table, and None in XML."""
    number: int
    """Of the row or the line. 0 stands for the whole sheet."""

    def words(self, file: str) -> Words:
        """As seen from `file`."""
        parts: list[Words] = [self.file] if self.file != file else []
        parts += [tr("sheet {name}").format(name=quote(self.sheet))] if self.sheet else []
        parts += [(line if self.sheet is None else row)(self.number)] if self.number else []
        return join(parts)


def probability(value: float) -> float:
    if not 0 <= value <= 1:
        raise BadValue(
            tr("The probability {value} is not between 0 and 1.").format(value=f"{value:g}"),
            tr("Check the exponent."),
        )
    return value


def rate(value: float) -> float:
    if not 0 <= value <= 1:
        raise BadValue(
            tr("The rate {value} is not between 0 and 1 per hour.").format(value=f"{value:g}"),
            tr("Check the exponent, or state the unit, such as FIT."),
        )
    return value


class _Places(Mapping[str, Words]):
    """Worded on demand: few are ever printed."""

    def __init__(self, places: Mapping[str, Place], file: str) -> None:
        self._places, self._file = places, file

    def __getitem__(self, name: str) -> Words:
        return self._places[name].words(self._file)

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)


class Definitions:
    def __init__(self, sources: Sequence[Source], flight: float | None = None) -> None:
        self.sources, self.source = sources, sources[0]
        self.flight = flight
        """The hours of a flight, where they are known."""
        self.meanings: dict[str, Gate | Event | bool | None] = {}
        """None for a definition that was refused, so that its users are not blamed too."""
        self.places: dict[str, Place] = {}
        self.labels: dict[str, str] = {}
        self.unnamed: set[str] = set()
        self.members: set[str] = set()
        """Events of a common-cause group. They are held as gates, and are never tops."""
        self.warnings: list[Words] = []
        self.symbols: dict[str, str] = {}
        self.remarks: list[Remark] = []
        self._expected: dict[str, tuple[Place, BadValue]] = {}
        self._problems: list[tuple[Place, Problem]] = []
        self._repeating: list[str] = []

    def refuse(self, place: Place, cause: Words, mend: Words) -> None:
        self._problems.append((place, Problem(place.file, place.words(place.file), cause, mend)))

    def warn(self, place: Place, text: Words) -> None:
        """A warning about the sheet or the file of `place`."""
        opening = place._replace(number=0).words(place.file if len(self.sources) == 1 else "")
        self.warnings.append(join([opening, text], ": ") if str(opening) else text)

    def describe(self, name: str, place: Place, label: str) -> None:
        if label:
            self.labels.setdefault(name, label)
            self.remarks.append(Remark(place, label, (name,), listed=False))

    def expect(self, name: str, place: Place, lack: BadValue, label: str = "") -> None:
        """`lack` is the refusal, unless another row or file defines the name."""
        self.describe(name, place, label)
        self._expected.setdefault(name, (place, lack))

    def define(self, name: str, meaning: Gate | Event | bool | None, place: Place, label: str = "") -> None:
        self.describe(name, place, label)
        if name not in self.meanings:
            self.meanings[name], self.places[name] = meaning, place
            if len(self.meanings) > MAX_NAMES:
                cause = tr("The file is over the limit of {limit} gates and events.")
                raise self.source.refuse(
                    cause.format(limit=num(MAX_NAMES)), tr("Split it, or remove what is not needed.")
                )
            return
        first = self.meanings[name]
        if first is not None and meaning is not None and _essence(first) != _essence(meaning):
            self.twice(name, place, self.places[name])

    def twice(self, name: str, place: Place, first: Place) -> None:
        cause = tr("{name} is defined differently here and at {place}.")
        self.refuse(
            place,
            cause.format(name=quote(name), place=first.words(place.file)),
            tr("Make the two agree, or give them different names."),
        )

    def checked(self, name: str, gate: Gate) -> Gate:
        count = len(gate.inputs)
        if not count:
            raise BadValue(tr("The gate {name} has no inputs.").format(name=quote(name)), tr("List them."))
        if gate.connective == "not" and count > 1:
            cause = tr("The 'not' gate {name} has more than one input.")
            raise BadValue(cause.format(name=quote(name)), tr("Put them under a gate of their own."))
        if gate.connective == "vote" and not 1 <= gate.k <= count:
            raise bad_vote(name, count)
        if len(set(gate.inputs)) == count:
            return gate
        if gate.connective in ("and", "or"):
            self._repeating.append(name)
            return gate._replace(inputs=tuple(dict.fromkeys(gate.inputs)))
        cause = tr("The gate {name} counts its inputs, and lists {input} more than once.")
        raise BadValue(
            cause.format(name=quote(name), input=quote(Counter(gate.inputs).most_common(1)[0][0])),
            tr("List it once, or give each item its own name."),
        )

    def forest(self, sheets: Sequence[str] = ()) -> Forest:
        gates = {name: each for name, each in self.meanings.items() if isinstance(each, Gate)}
        events = {name: each for name, each in self.meanings.items() if isinstance(each, Event)}
        houses = {name: each for name, each in self.meanings.items() if isinstance(each, bool)}
        used = {each for gate in gates.values() for each in gate.inputs}
        self._check(gates, used)
        inner = used | self.unnamed
        tops = [name for name in gates if name not in inner and name not in self.members]
        if not tops:
            raise self.source.refuse(tr("The file defines no gate."), tr("Add the gates above the events."))
        source = next(each for each in self.sources if each.name == self.places[tops[0]].file)
        trees = Trees(gates, events, houses)
        return Forest(
            source,
            trees,
            tops,
            self.labels,
            _Places(self.places, source.name),
            frozenset(self.unnamed),
            tuple(sheets),
            (*self.warnings, *self._oddities(events, used)),
            tuple(self._unread(trees, source.name)),
            self.symbols,
            tuple(each for each in self.sources if each is not source),
        )

    def _check(self, gates: Mapping[str, Gate], used: set[str]) -> None:
        for name, (place, lack) in self._expected.items():
            if name not in self.meanings:
                self.refuse(place, lack.cause, lack.mend)
                self.define(name, None, place)
            event = self.meanings[name] if self.symbols.get(name) == "dormant" else None
            if isinstance(event, Event) and event.rate and not (event.interval or event.exposure):
                self.refuse(place, NO_INTERVAL.format(name=quote(name)), GIVE_INTERVAL)
        if not used <= self.meanings.keys():
            self._refuse_undefined(gates)
        self._refuse_loops(gates)
        if self._problems:
            self._problems.sort(key=lambda each: (each[0].file, each[0].sheet or "", each[0].number))
            raise InputError(problem for _, problem in self._problems)

    def _unread(self, trees: Trees, file: str) -> Iterator[Unread]:
        said = set()
        for place, text, names, bears, always in self.remarks:
            if bears is None and remarks.may_bear(text):
                names = names or remarks.named(text, trees)
                below = {each for name in names for each in trees.below(name)} if names else trees.events
                # A group's own words about its common cause have been read.
                grouped = bool(names) and all(name in self.members or name.endswith("]") for name in names)
                bears = remarks.bears(text, [trees.events[n] for n in below if n in trees.events], grouped)
            if (bears or always) and (key := (text, *names)) not in said:
                said.add(key)
                yield Unread(place.words(file), str(text), bool(bears), tuple(map(str, names)))

    def _oddities(self, events: Mapping[str, Event], used: set[str]) -> list[Words]:
        spellings = Counter(name.casefold() for name in self.meanings)
        oddities = [
            (
                [
                    name
                    for name in self.meanings
                    if name not in used and (name in events or name in self.members)
                ],
                tr("Events that no gate uses: {names}."),
            ),
            (
                [name for name, event in events.items() if not (event.probability or event.rate)],
                tr("Events with a figure of zero, which never occur: {names}."),
            ),
            (
                [name for name in self.meanings if spellings[name.casefold()] > 1],
                tr("Names that differ only in case, which count as different items: {names}."),
            ),
            (self._repeating, tr("Gates that list an input twice, which counts once: {names}.")),
            (
                [name for name, symbol in self.symbols.items() if symbol in ("inhibit", "priority_and")],
                tr(
                    "Inhibit and priority-AND gates are solved as AND, whatever the order of events: {names}."
                ),
            ),
        ]
        return [text.format(names=listed([*dict.fromkeys(names)])) for names, text in oddities if names]

    def undefined(self, name: str, gate: str, place: Place) -> None:
        mend: Words = tr("Define it, or correct the name.")
        if len(self._problems) < _SUGGESTED:
            alike = [each for each in self.meanings if each.casefold() == name.casefold()]
            mend = nearest(alike[0], alike) if alike else mend
        cause = tr("The input {input} of {name} is not defined.")
        self.refuse(place, cause.format(input=quote(name), name=quote(gate)), mend)

    def _refuse_undefined(self, gates: Mapping[str, Gate]) -> None:
        for name, gate in gates.items():
            for each in gate.inputs:
                if each not in self.meanings:
                    self.undefined(each, name, self.places[name])

    def _refuse_loops(self, gates: Mapping[str, Gate]) -> None:
        done: set[str] = set()
        blamed: set[str] = set()
        for top, gate in gates.items():
            if top in done:
                continue
            path, depths, stack = [top], {top: 0}, [iter(gate.inputs)]
            while stack:
                for each in stack[-1]:
                    if each in depths:
                        if each not in blamed:
                            blamed.add(each)
                            self._loop(path, depths[each])
                    elif each in gates and each not in done:
                        depths[each] = len(path)
                        path.append(each)
                        stack.append(iter(gates[each].inputs))
                        break
                else:
                    stack.pop()
                    del depths[path[-1]]
                    done.add(path.pop())

    def _loop(self, path: Sequence[str], start: int) -> None:
        names = path[start:] if len(path) - start < 12 else [*path[start : start + 8], "…", path[-1]]
        shown = [name for name in names if name not in self.unnamed]
        self.refuse(
            self.places[path[-1]],
            tr("The gates form a loop: {names}.").format(names=" → ".join([*shown, *shown[:1]])),
            tr("Remove one of these inputs: a gate cannot depend on itself."),
        )


def bad_vote(name: str, count: int) -> BadValue:
    return BadValue(
        tr("The vote {name} needs a whole number from 1 to {count}.").format(name=quote(name), count=count),
        tr("State how many of its inputs must fail."),
    )


def _essence(meaning: Gate | Event | bool) -> object:
    return meaning._replace(inputs=tuple(sorted(meaning.inputs))) if isinstance(meaning, Gate) else meaning
