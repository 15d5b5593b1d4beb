"""Fault trees in the Open-PSA Model Exchange Format 2.0."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from capitolato.core.faulttree.model import Connective, Gate
from capitolato.errors import BadValue, quote
from capitolato.files import Source
from capitolato.readers.trees import common_cause
from capitolato.readers.trees.definitions import GIVE_ONE, NO_FIGURE, Definitions
from capitolato.readers.trees.expressions import Expressions
from capitolato.readers.trees.markup import (
    EVENT_TREES,
    EXPORT,
    Document,
    Element,
    Names,
    Refusal,
    Scope,
    is_private,
)
from capitolato.readers.trees.remarks import Remark, is_figure
from capitolato.text import listed, tr

MAX_CONTAINERS = 100
"""Fault trees and components, one inside another. Formulas may nest to any depth."""

_ROUNDING = 0.01
_KINDS = {"define-gate": "gate", "define-basic-event": "basic-event", "define-house-event": "house-event"}
_REFERENCES = frozenset(("event", *_KINDS.values()))
_DIRECT: dict[str, Connective] = {"and": "and", "or": "or", "not": "not", "xor": "xor"}
_CONNECTIVES = frozenset((*_DIRECT, "atleast", "cardinality", "nand", "nor", "iff", "imply"))


def names_in(document: Document) -> tuple[set[str], set[str], bool]:
    """The names that a file defines, those that it mentions, and whether it has gates."""
    defined, mentioned = {f"file {document.source.basename}"}, set()
    for element in document.elements:
        tag, name = element.tag, element.get("name").rpartition(".")[2]
        name = f"parameter {name}" if tag.endswith("parameter") else name
        if tag == "members":
            defined.update(each.get("name") for each in element.children)
        elif tag.endswith("include"):
            mentioned.add(f"file {_included(element)}")
        elif (
            tag in _REFERENCES
            or tag == "parameter"
            or (tag in _KINDS and not element.children and tag != "define-house-event")
        ):
            mentioned.add(name)
        elif tag in _KINDS or tag == "define-parameter":
            defined.add(name)
    return defined, mentioned, any(element.tag == "define-gate" for element in document.elements)


def _included(element: Element) -> str:
    return Source(element.get("file") or element.get("href")).basename


def read_open_psa(documents: Sequence[Document], found: Definitions) -> None:
    model = _Model(found)
    for document in documents:
        for warning in document.warnings:
            found.warn(document.root.place, warning)
        for refusal in document.refusals:
            model.refuse(refusal, document.root)
        found.remarks += [
            Remark(place, " ".join(text.split()), listed=False) for place, text in document.comments
        ]
        model.note(document.root, ())
        model.declare(document.root)
    model.define()


class _Model:
    def __init__(self, found: Definitions) -> None:
        self.found = found
        self.names, self.expressions = Names(), Expressions()
        self.kinds: dict[str, str] = {}
        self.declared: list[tuple[str, Element, Scope]] = []
        self.groups: dict[Element, list[str]] = {}
        self.made: dict[tuple[str, Gate | bool], str] = {}

    def refuse(self, error: BadValue, element: Element) -> None:
        self.found.refuse(
            error.place if isinstance(error, Refusal) else element.place, error.cause, error.mend
        )

    def note(self, element: Element, names: Sequence[str]) -> None:
        """Keeps an element's attributes, and the label of one that is no gate or event."""
        for key, value in element.notes:
            figure = element.tag != "define-gate" and is_figure(key, value)
            self.found.remarks.append(Remark(element.place, f"{key}: {value}", names, figure or None))
        if element.label and element.tag not in (*_KINDS, "define-CCF-group", "define-parameter"):
            self.found.remarks.append(Remark(element.place, " ".join(element.label.split()), listed=False))

    def _event_tree(self, top: Element) -> None:
        """It bears on the fault trees only where it sets one of their parts."""
        name, elements = top.get("name"), [top]
        for element in elements:
            elements += element.children
        changed = [each.get("name") for each in elements if each.tag.startswith("set-")]
        self.found.remarks.append(Remark(top.place, f"<{top.tag}> {name}", changed, bool(changed)))
        if top.tag == "define-event-tree":
            warning = tr("The event tree {name} is not solved: only the fault trees beside it are.")
            self.found.warn(top.place, warning.format(name=quote(name)))

    def _include(self, element: Element, scope: Scope) -> None:
        """A file is read only if the user gives it."""
        name = _included(element)
        if scope.private:
            raise element.unsupported()
        if all(source.basename != name for source in self.found.sources):
            cause = tr("<include> names the file {name}, which was not given.").format(name=quote(name))
            raise BadValue(cause, tr("Give all the model's files together."))

    def declare(self, root: Element) -> None:
        """A name may be used before it is defined, so all are gathered first."""
        stack = [(iter(root.children), Scope())]
        while stack:
            elements, scope = stack[-1]
            element = next(elements, None)
            if element is None:
                stack.pop()
                continue
            try:
                if element.tag == "model-data":
                    stack.append((iter(element.children), scope))
                elif element.tag in EVENT_TREES:
                    self._event_tree(element)
                elif element.tag.endswith("include"):
                    self._include(element, scope)
                elif element.tag in ("define-fault-tree", "define-component"):
                    if len(stack) > MAX_CONTAINERS:
                        cause = tr("Components are nested more than {limit} deep.").format(
                            limit=MAX_CONTAINERS
                        )
                        raise self.found.source.refuse(cause, EXPORT)
                    self.note(element, ())
                    inner = Scope(scope, element.need("name"), is_private(element, scope))
                    stack.append((iter(element.children), inner))
                else:
                    self._declare(element, scope)
            except BadValue as error:
                self.refuse(error, element)

    def _declare(self, element: Element, scope: Scope) -> None:
        if element.tag in _KINDS:
            name = self.names.declare(element, scope)
            self.kinds.setdefault(name, _KINDS[element.tag])
        elif element.tag == "define-parameter":
            name = self.expressions.names.declare(element, scope)
            self.expressions.parameters.setdefault(name, (element, scope))
        elif element.tag == "define-CCF-group":
            name = (scope.prefix if scope.private else "") + element.need("name")
            named = [each for part in element.children if part.tag == "members" for each in part.children]
            self.groups[element] = members = [self.names.declare(each, scope) for each in named]
            self.found.members.update(members)
            self.kinds.update(dict.fromkeys(members, "basic-event"))
        else:
            raise element.unsupported()
        self.note(element, [name] if element.tag in _KINDS else self.groups.get(element, ()))
        self.declared.append((name, element, scope))

    def define(self) -> None:
        averaged = []
        for name, element, scope in self.declared:
            place, label = element.place, " ".join(element.label.split())
            try:
                if element.tag == "define-parameter":
                    self._parameter(name, element, scope)
                elif element.tag == "define-CCF-group":
                    self._group(name, element, scope, label)
                elif element.tag == "define-gate":
                    self.found.define(name, self._formula(name, element.only(), scope), place, label)
                elif element.tag == "define-house-event":
                    self.found.define(name, self._house(name, element), place, label)
                elif element.children:
                    self.found.define(name, self.expressions.event(element.only(), scope), place, label)
                else:
                    self.found.expect(
                        name, place, BadValue(NO_FIGURE.format(name=quote(name)), GIVE_ONE), label
                    )
            except BadValue as error:
                self.refuse(error, element)
                for each in self.groups.get(element, [name] if element.tag in _KINDS else []):
                    self.found.define(each, None, place)
            if element.tag != "define-parameter" and self.expressions.averages(element):
                averaged.append(name)
        if averaged:
            warning = tr("Figures given as distributions count at their mean: {names}.")
            self.found.warnings.append(warning.format(names=listed(averaged)))

    def _parameter(self, name: str, element: Element, scope: Scope) -> None:
        first, value = self.expressions.parameters[name], self.expressions.value
        if first[0] is not element and value(element, scope) != value(*first):
            self.found.twice(name, element.place, first[0].place)

    def _house(self, name: str, element: Element) -> bool:
        if not element.children:
            warning = tr("The house event {name} has no value, and is false, as the format lays down.")
            self.found.warnings.append(warning.format(name=quote(name)))
            return False
        if element.only().tag != "constant":
            raise element.only().unsupported()
        return element.only().truth()

    def _formula(self, owner: str, top: Element, scope: Scope) -> Gate:
        """A lone event or constant is an `or` of one input."""
        stack: list[tuple[Element, Iterator[Element], list[str]]] = [(top, iter([top]), [])]
        while True:
            parent, elements, inputs = stack[-1]
            for element in elements:
                if element.tag in _CONNECTIVES:
                    stack.append((element, iter(element.children), []))
                    break
                inputs.append(self._leaf(owner, element, scope))
            else:
                stack.pop()
                if not stack:
                    return Gate("or", tuple(inputs))
                gate = self._gate(owner, parent, tuple(inputs))
                if parent is top:
                    return gate
                stack[-1][2].append(self._made(owner, gate, parent))

    def _leaf(self, owner: str, element: Element, scope: Scope) -> str:
        try:
            if element.tag == "constant":
                return self._made(owner, element.truth(), element)
            if element.tag not in _REFERENCES:
                raise element.unsupported()
            element.holding(0, 0)
            reference = element.need("name")
            name = self.names.find(reference, scope)
            if name is None and reference in self.found.meanings:
                return reference
            if name is None:
                self.found.undefined(reference, owner, element.place)
            elif (kind := element.get("type") if element.tag == "event" else element.tag) in (
                "",
                self.kinds[name],
            ):
                return name
            else:
                cause = tr("{name} is used as <{used}>, but defined as <{defined}>.")
                cause = cause.format(name=quote(name), used=kind, defined=self.kinds[name])
                raise Refusal(element, cause, tr("Define it, or correct the name."))
        except Refusal as refusal:
            self.refuse(refusal, element)
        # The file is refused by now. A stand-in lets the rest of the formula be checked.
        name = self._fresh(owner)
        self.found.define(name, None, element.place)
        return name

    def _fresh(self, owner: str) -> str:
        name = f"{owner}#{len(self.found.unnamed) + 1}"
        while name in self.names.known:
            name += "#"
        self.found.unnamed.add(name)
        return name

    def _made(self, owner: str, meaning: Gate | bool, element: Element) -> str:
        if (owner, meaning) not in self.made:
            self.made[owner, meaning] = name = self._fresh(owner)
            label = str(meaning).lower() if isinstance(meaning, bool) else ""
            self.found.define(name, meaning, element.place, label)
        return self.made[owner, meaning]

    def _gate(self, owner: str, element: Element, inputs: tuple[str, ...]) -> Gate:
        def plain(connective: Connective, k: int = 0) -> Gate:
            try:
                return self.found.checked(owner, Gate(connective, inputs, k))
            except BadValue as error:
                raise Refusal(element, error.cause, error.mend) from None

        def negated(gate: Gate) -> Gate:
            return Gate("not", (self._made(owner, gate, element),))

        match element.tag:
            case "atleast":
                return plain("vote", _whole(element, "min"))
            case "nand":
                return negated(plain("and"))
            case "nor":
                return negated(plain("or"))
            case "iff":
                # The format makes it associative, so it is a parity and not "all alike".
                return plain("xor") if len(inputs) % 2 else negated(plain("xor"))
            case "imply":
                element.holding(2, 2)
                return Gate("or", (self._made(owner, Gate("not", inputs[:1]), element), inputs[1]))
            case "cardinality":
                least, most = _whole(element, "min"), _whole(element, "max")
                if most < least:
                    raise element.bad("max")
                element.holding(1)
                bounds = [plain("vote", least)] if least else []
                bounds += [negated(plain("vote", most + 1))] if most < len(inputs) else []
                if bounds:
                    return Gate("and", tuple(self._made(owner, each, element) for each in bounds))
                return Gate("or", (self._made(owner, True, element), *dict.fromkeys(inputs)))
        return plain(_DIRECT[element.tag])

    def _group(self, name: str, element: Element, scope: Scope, label: str) -> None:
        model = element.need("model")
        if model != "beta-factor" and model not in common_cause.FIRST_LEVELS:
            raise element.unsupported(f"<{element.tag} model={quote(model)}>")
        parts = {part.tag: part for part in element.holding(3, 3)}
        if not ({"members", "distribution"} <= parts.keys() and parts.keys() & {"factor", "factors"}):
            raise Refusal(
                element, tr("A common-cause group needs members, a distribution and factors."), EXPORT
            )
        members, beta = self.groups[element], model == "beta-factor"
        for position, member in enumerate(
            parts["members"].holding(2, None if beta else common_cause.MAX_MEMBERS)
        ):
            if member.tag != "basic-event":
                raise member.unsupported()
            if members.index(members[position]) != position:
                raise member.bad("name")
        first = common_cause.FIRST_LEVELS.get(model, len(members))
        factors = (
            parts["factors"].holding(1, len(members) - first + 1) if "factors" in parts else [parts["factor"]]
        )
        for level, factor in enumerate(factors, first):
            if factor.tag != "factor":
                raise factor.unsupported()
            if factor.get("level") not in ("", str(level)):
                raise factor.bad("level")
        values = [self.expressions.share(factor.only(), scope) for factor in factors]
        if first == 1 and abs(sum(values) - 1) > _ROUNDING:
            raise Refusal(
                element, tr("The group's factors do not add up to 1."), tr("Check their signs and sizes.")
            )
        events = dict.fromkeys(members, self.expressions.event(parts["distribution"].only(), scope))
        shares = common_cause.shares(model, values, len(members))
        for each, gate in common_cause.define(self.found, name, events, shares, element.place).items():
            self.found.define(each, gate, element.place)
        if len(members) in shares:
            self.found.describe(f"{name} [CCF]", element.place, label)


def _whole(element: Element, key: str) -> int:
    text = element.need(key)
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise element.bad(key)
    return int(text)
