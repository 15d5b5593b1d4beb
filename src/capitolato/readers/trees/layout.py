"""What a table's values tell of its columns: types, links, levels, numbered inputs and units."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from capitolato.core.words import fold
from capitolato.readers.tables.headers import Header
from capitolato.readers.tables.model import Book, Fault, Number, Row
from capitolato.readers.trees.columns import LEVEL, MEAN_TIME, NOTHING, NUMBERED, TIMES, UNIT, ids_in
from capitolato.readers.trees.figures import is_hour, is_time, is_unit
from capitolato.readers.trees.symbols import is_logic, is_plain_logic, kind_of


class Layout:
    """Completes a header, and rewrites the rows under it in the plain shape of a gate table."""

    def __init__(self, header: Header, body: Sequence[Row]) -> None:
        self.header, self.found = header, header.candidates
        self.body = list(body)
        self.inferred: dict[int, str] = {}
        """The columns that are known by their values alone, and what each is read as."""
        self.joined: set[int] = set()
        """The columns whose cells have gone into another."""

    def complete(self, book: Book, typed: bool) -> bool:
        """False where a column that is needed cannot be told."""
        if typed and "type" not in self.found and not self._find_type():
            return False
        self._join_inputs()
        if typed and "id" in self.found and self.found.keys().isdisjoint(("inputs", "parent", "child")):
            self._find_links(book)
        self._join_units()
        return True

    def _column(self, at: int) -> list[str]:
        return [c[at] if at < len(c) and c[at] not in NOTHING else "" for _, c in self.body]

    def _of(self, key: str) -> list[str]:
        return self._column(self.found[key][0]) if key in self.found else [""] * len(self.body)

    def _rewrite(self, at: int, column: Sequence[str]) -> None:
        self.body = [
            (number, [*cells[:at], *[""] * (at - len(cells)), new, *cells[at + 1 :]])
            for (number, cells), new in zip(self.body, column, strict=True)
        ]

    def _free(self) -> list[int]:
        taken = {at for options in self.found.values() for at in options}
        return [at for at, heading in enumerate(self.header.headings) if heading.text and at not in taken]

    def _take(self, key: str, options: Sequence[int]) -> bool:
        """Two columns that fit equally well leave the question open."""
        if len(options) == 1:
            self.found[key], self.inferred[options[0]] = [*options], key
        return len(options) == 1

    def _find_type(self) -> bool:
        ids = self.found.get("id", [])
        # A column headed "Gate" may hold either names or logic.
        options = [at for at in (*self._free(), *ids) if _are_types({*self._column(at)} - {""})]
        self.found["id"] = [at for at in ids if at not in options]
        return bool(self.found["id"]) and self._take("type", options)

    def _find_links(self, book: Book) -> None:
        names, logic = self._of("id"), [is_logic(word) for word in self._of("type")]
        gates = {name for name, gate in zip(names, logic, strict=True) if gate}
        if not gates:
            return
        known = {cell for sheet in book.sheets for _, cells in sheet.rows for cell in cells}
        columns = {at: self._column(at) for at in self._free()}
        inputs = [at for at, cells in columns.items() if _are_inputs(cells, logic, known, {*names})]
        parents = [at for at, cells in columns.items() if _are_parents(cells, names, gates)]
        if inputs or parents:
            self._take("inputs" if inputs else "parent", inputs or parents)
            return
        levels = [at for at in columns if LEVEL.fullmatch(fold(self.header.headings[at].text))]
        above = _outline(columns[levels[0]], names, self._of("type")) if len(levels) == 1 else None
        if above and {*above} - {""} == gates:
            self._take("parent", levels)
            self._rewrite(levels[0], above)

    def _join_inputs(self) -> None:
        numbered = [at for at, each in enumerate(self.header.headings) if NUMBERED.fullmatch(fold(each.text))]
        if not numbered or self.found.setdefault("inputs", numbered[:1]) != numbered[:1]:
            return
        rows = zip(*map(self._column, numbered), strict=True)
        self._rewrite(numbered[0], [_fault(cells) or " ".join(filter(None, cells)) for cells in rows])
        self.joined.update(numbered[1:])

    def _join_units(self) -> None:
        headed = {at: UNIT.fullmatch(fold(self.header.headings[at].text)) for at in self._free()}
        units = {at: match for at, match in headed.items() if match}
        figures = {key: self.found[key][0] for key in ("probability", "rate", *TIMES) if key in self.found}
        for at, match in units.items():
            if match["rate"] or match["tasso"]:
                keys = ["rate"]
            elif match["time"] or match["tempo"]:
                keys = [*TIMES]
            else:
                keys = [key for key, column in figures.items() if len(units) == 1 or column == at - 1]
            self._join_unit(at, {key: self._column(figures[key]) for key in keys if key in figures})

    def _join_unit(self, at: int, figures: dict[str, list[str]]) -> None:
        """Leaves the column unread unless it holds only units, and every event's rate has one."""
        units = self._column(at)
        rated = zip(units, figures.get("rate", ()), self._of("type"), strict=False)
        if not (figures and any(units) and all(map(is_unit, {*units} - {""}))):
            return
        if any(rate and not unit and not is_logic(word) for unit, rate, word in rated):
            return
        inverse = "rate" in figures and MEAN_TIME.search(self.header.headings[self.found["rate"][0]].text)
        for n, unit in enumerate(units):
            present = [key for key, cells in figures.items() if cells[n] and unit]
            for key in _measured(unit, present, bool(inverse)):
                figures[key][n] = _with_unit(figures[key][n], unit)
        for key, cells in figures.items():
            self._rewrite(self.found[key][0], cells)
        self.joined.add(at)


def _are_types(words: Collection[str]) -> bool:
    return all(map(kind_of, words)) and any(map(is_plain_logic, words))


def _are_inputs(cells: Sequence[str], logic: Sequence[bool], known: set[str], names: set[str]) -> bool:
    """Every gate, and nothing else, lists names that are found elsewhere."""
    lists = [ids_in(cell, names) for cell in cells]
    return (
        [bool(each) for each in lists] == logic
        and any(len(each) > 1 for each in lists)
        and all(map(known.issuperset, lists))
    )


def _are_parents(cells: Sequence[str], names: Sequence[str], gates: set[str]) -> bool:
    """Every gate, and nothing else, is named, and never in its own row."""
    lists = [[cell] if cell in gates else ids_in(cell, gates) for cell in cells]
    return {parent for each in lists for parent in each} == gates and not any(
        name in each for name, each in zip(names, lists, strict=True)
    )


def _outline(levels: Sequence[str], names: Sequence[str], types: Sequence[str]) -> list[str] | None:
    """Each row's parent: the nearest row above it that is one level higher. None if it is no outline."""
    path: list[str] = []
    parents, first = [], None
    for level, name, word in zip(levels, names, types, strict=True):
        if not (level.isascii() and level.isdigit() and len(level) < 4):
            # Only a note, which has no level and no type, may stand among the rows.
            if level or word or (name and " " not in name):
                return None
            parents.append("")
            continue
        first = int(level) if first is None else first
        depth = int(level) - first
        if not 0 <= depth <= len(path):
            return None
        parents.append(path[depth - 1] if depth else "")
        path[depth:] = [name]
    return parents


def _measured(unit: str, present: Sequence[str], inverse: bool) -> list[str]:
    """The figures of a row that its unit goes with. One that does not fit is refused when it is read."""
    main = [key for key in ("rate", "probability") if key in present][:1]
    if not is_time(unit):
        return main or [*present]
    # Beside a rate, "hours" says what holds anyway. Any other time leaves the rate in doubt.
    plain = main == ["rate"] and is_hour(unit) and not inverse
    return [key for key in present if key in TIMES or (key in main and not plain)]


def _with_unit(cell: str, unit: str) -> str:
    if isinstance(cell, Fault) or cell.endswith(f" {unit}"):
        return cell
    if isinstance(cell, Number) and not (cell.after or cell.endswith("%")):
        return Number(f"{cell} {unit}", cell.value, cell.before, unit)
    return f"{cell} {unit}"


def _fault(cells: Sequence[str]) -> str:
    return next((cell for cell in cells if isinstance(cell, Fault)), "")
