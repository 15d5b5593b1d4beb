// Searching, whatever the case and the accents, and showing what is found a page at a time.

import { button, el, field, fill, t } from "./dom.js";

const LONG_TABLE = 15;

// A figure is found as it is typed: 5e-7 for 5×10⁻⁷, and with either decimal mark.
export const folded = (text) =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[’‘]/g, "'")
    .replace(/\s+/g, " ")
    .toLowerCase()
    .replace(/(?<=\d)e-0?(?=\d)/g, "×10−")
    .replace(/(?<=\d),(?=\d)/g, ".");

// A word typed with an apostrophe for its accent, as in severita', finds it too.
export function matcher(typed) {
  const words = folded(typed)
    .split(" ")
    .map((word) => word.replace(/(?<=[aeiou])'$/, ""));
  return (text) => words.every((word) => text.includes(word));
}

export function searchField(changed, value = "") {
  const control = el("input", { type: "search", value, oninput: () => changed(control.value) });
  return field(t("search"), control);
}

// Each long table of a document gets a search of its own, unless some of its rows were left out.
export function searchable(root) {
  for (const table of root.querySelectorAll("table:not(.cut, .fields)")) {
    const rows = [...table.tBodies[0].rows];
    if (rows.length <= LONG_TABLE) continue;
    const count = el("span", { role: "status" });
    const search = searchField((typed) => {
      const matches = matcher(typed);
      for (const row of rows)
        row.hidden = !matches(folded([...row.cells].map((c) => c.textContent).join(" ")));
      fill(
        count,
        typed.trim() && t("found", { found: rows.filter((row) => !row.hidden).length, n: rows.length }),
      );
    });
    table.parentElement.before(el("div", { class: "bar" }, search, count));
  }
  return root;
}

// `view` holds the `text` sought and the `first` item shown. `find` gives the items that a matcher lets through.
export function pager(view, size, find, draw, ...controls) {
  const [list, count] = [el("div"), el("span", { role: "status" })];
  const turn = (key, by) => button(t(key), () => show({ first: view.first + by }));
  const [earlier, later] = [turn("earlier", -size), turn("later", size)];
  function show(change) {
    Object.assign(view, { first: 0 }, change);
    const found = find(matcher(view.text));
    if (view.first >= found.length) view.first = Math.max(0, Math.ceil(found.length / size) - 1) * size;
    const some = found.slice(view.first, view.first + size);
    fill(list, some.length > 0 && draw(some));
    const range = { from: view.first + 1, to: view.first + some.length, n: found.length };
    fill(count, some.length ? t("showing", range) : t("none"));
    const focused = document.activeElement;
    earlier.disabled = view.first === 0;
    later.disabled = view.first + size >= found.length;
    if (focused.disabled) (focused === later ? earlier : later).focus();
  }
  show({ first: view.first });
  const search = searchField((text) => show({ text }), view.text);
  const bar = el("div", { class: "bar" }, search, controls, earlier, later, count);
  return Object.assign(el("div", { class: "pager" }, bar, list), { show });
}
