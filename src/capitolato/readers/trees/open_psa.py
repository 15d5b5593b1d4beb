"""Fault trees in the Open-PSA Model Exchange Format 2.0."""

from __future__ import annotations

from collections.abc import Iterator

from capitolato.core.faulttree.model import Connective, Event, Gate
from capitolato.errors import BadValue, quote
from capitolato.files import Source
from capitolato.readers.trees.definitions import GIVE_ONE, NO_FIGURE, Definitions
from capitolato.readers.trees.expressions import Expressions
from capitolato.readers.trees.forest import Forest
from capitolato.readers.trees.markup import EXPORT, Element, Names, Refusal, Scope, is_private, parse
from capitolato.text import tr

MAX_CONTAINERS = 100
"""Fault trees and components, one inside another. Formulas may nest to any depth."""

_KINDS = {"define-gate": "gate", "define-basic-event": "basic-event", "define-house-event": "house-event"}
_REFERENCES = frozenset(("event", *_KINDS.values()))
_DIRECT: dict[str, Connective] = {"and": "and", "or": "or", "not": "not", "xor": "xor"}
_CONNECTIVES = frozenset((*_DIRECT, "atleast", "cardinality", "nand", "nor", "iff", "imply"))


def read_open_psa(source: Source, encoding: str | None = None) -> Forest:
    root, refusals, warnings = parse(source, encoding)
    model = _Model(source)
    model.found.warnings += warnings
    for refusal in refusals:
        model.refuse(refusal, root)
    model.declare(root)
    model.define()
    return model.found.forest()


class _Model:
    def __init__(self, source: Source) -> None:
        self.found = Definitions(source)
        self.names, self.expressions = Names(), Expressions()
        self.kinds: dict[str, str] = {}
        self.declared: list[tuple[str, Element, Scope]] = []
        self.groups: dict[Element, list[str]] = {}
        self.made: dict[tuple[str, Gate | bool], str] = {}

    def refuse(self, error: BadValue, element: Element) -> None:
        line = error.line if isinstance(error, Refusal) else element.line
        self.found.refuse((None, line), error.cause, error.mend)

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
                elif element.tag in ("define-fault-tree", "define-component"):
                    if len(stack) > MAX_CONTAINERS:
                        cause = tr("Components are nested more than {limit} deep.").format(
                            limit=MAX_CONTAINERS
                        )
                        raise self.found.source.refuse(cause, EXPORT)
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
            listed = [each for part in element.children if part.tag == "members" for each in part.children]
            self.groups[element] = members = [self.names.declare(each, scope) for each in listed]
            self.found.members.update(members)
            self.kinds.update(dict.fromkeys(members, "basic-event"))
        else:
            raise element.unsupported()
        self.declared.append((name, element, scope))

    def define(self) -> None:
        for name, element, scope in self.declared:
            place, label = (None, element.line), " ".join(element.label.split())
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
                elif name not in self.found.members:
                    raise BadValue(NO_FIGURE.format(name=quote(name)), GIVE_ONE)
                elif label:
                    self.found.labels[name] = label
            except BadValue as error:
                self.refuse(error, element)
                for each in self.groups.get(element, [name] if element.tag in _KINDS else []):
                    self.found.define(each, None, place)

    def _parameter(self, name: str, element: Element, scope: Scope) -> None:
        first, value = self.expressions.parameters[name], self.expressions.value
        if first[0] is not element and value(element, scope) != value(*first):
            self.found.twice(name, (None, element.line), (None, first[0].line))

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
            if name is None:
                self.found.undefined(reference, owner, (None, element.line))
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
        self.found.define(name, None, (None, element.line))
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
            self.found.define(name, meaning, (None, element.line), label)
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
        """Each member becomes its own failure or the common one."""
        if element.need("model") != "beta-factor":
            raise element.unsupported(f"<{element.tag} model={quote(element.get('model'))}>")
        parts = {part.tag: part for part in element.holding(3, 3)}
        factor = parts["factors"].only() if "factors" in parts else parts.get("factor")
        if factor is None or factor.tag != "factor" or not {"members", "distribution"} <= parts.keys():
            raise Refusal(
                element, tr("A beta-factor group needs members, a distribution and one factor."), EXPORT
            )
        members = self.groups[element]
        for position, member in enumerate(parts["members"].holding(2)):
            if member.tag != "basic-event":
                raise member.unsupported()
            if members.index(members[position]) != position:
                raise member.bad("name")
        if factor.get("level") not in ("", str(len(members))):
            raise factor.bad("level")
        whole = self.expressions.event(parts["distribution"].only(), scope)
        beta = self.expressions.share(factor.only(), scope)
        place, common = (None, element.line), f"{name} [CCF]"
        self.found.define(common, _share_of(whole, beta), place, label)
        for each in members:
            self.found.define(f"{each} [1]", _share_of(whole, 1 - beta), place)
            self.found.define(each, Gate("or", (f"{each} [1]", common)), place)


def _share_of(event: Event, share: float) -> Event:
    if event.rate is not None:
        return Event(rate=share * event.rate)
    return Event(share * (event.probability or 0))


def _whole(element: Element, key: str) -> int:
    text = element.need(key)
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise element.bad(key)
    return int(text)
