// The matrix, the conditions in it, and the reasons for each.

import { button, el, fill, markup, note, t, table, tabs, uid } from "./dom.js";
import { Result } from "./result.js";
import { folded, pager, searchable } from "./search.js";

const PER_PAGE = 50;
const [ID, DESCRIPTION, INDEX, DECISION] = [0, 1, 4, 5];

export function reasons(answer, condition, from = 0) {
  const pair = (names, values) => names.map((name, n) => [el("th", { scope: "row" }, name), values[n]]);
  const facts = [
    ...pair(answer.columns, condition.cells)
      .slice(from, INDEX)
      .filter(([, value]) => value),
    ...pair(answer.details, condition.details),
  ];
  const findings = condition.findings
    .map((n) => answer.findings[n])
    .map(({ tone, cells: [status, ...rest] }) => [el("td", { class: `${tone} bold` }, status), ...rest]);
  return el(
    "div",
    { class: "document" },
    el(
      "p",
      { class: `banner ${condition.tone}` },
      `${condition.cells[INDEX]} · ${condition.cells[DECISION]}`,
    ),
    findings.length > 0 && table([t("outcome"), t("findings"), t("source")], findings),
    table(null, facts, { class: "fields" }),
    el(from === DESCRIPTION ? "h3" : "h2", {}, t("steps")),
    table(
      ["facts", "rule", "result", "source"].map((key) => t(key)),
      condition.steps.map((n) => answer.steps[n]),
    ),
  );
}

// A condition's fault trees are drawn when they are asked for.
function trees(request, id, memory) {
  const result = new Result({}, memory);
  result.node.className = "";
  const draw = (answer) =>
    answer.tabs.map(({ title, html }) => [el("h3", {}, title), searchable(markup(html))]);
  result.run({ ...request, parts: [...request.parts, ["behind", id]] }, draw);
  return result.node;
}

function explain(answer, condition, request) {
  const [id, memory] = [condition.cells[ID], {}];
  const title = el("h2", { id: uid() }, id);
  const onclose = () => (memory.task?.cancel(), dialog.remove());
  const dialog = el("dialog", { "aria-labelledby": title.id, onclose });
  const why = () => reasons(answer, condition, DESCRIPTION);
  const sections = [
    { key: "why", name: t("why"), draw: why },
    { key: "tree", name: t("fault_tree"), draw: () => trees(request, id, memory) },
  ];
  const close = button(t("close"), () => dialog.close());
  fill(
    dialog,
    el("div", { class: "bar spread" }, title, close),
    answer.trees.includes(id) ? tabs(sections, {}) : why(),
  );
  document.body.append(dialog);
  dialog.showModal();
}

const opener = (answer, condition, request) =>
  button(condition.cells[ID], () => explain(answer, condition, request), { class: "quiet" });

// Draws an id as what opens its condition. An id with several phases has a row for each in the matrix's list.
export function conditionOpener(answer, request) {
  const byId = Map.groupBy(answer.conditions, ({ cells }) => cells[ID]);
  return (id) => (byId.get(id)?.length === 1 ? opener(answer, byId.get(id)[0], request) : id);
}

// In a verdict's tables, a condition's id opens it.
export function linkConditions(root, answer, request) {
  const named = conditionOpener(answer, request);
  for (const head of root.querySelectorAll("thead th")) {
    if (!answer.id_columns.includes(head.textContent)) continue;
    for (const row of head.closest("table").tBodies[0].rows) {
      const cell = row.cells[head.cellIndex];
      fill(cell, cell.textContent.split(/(, )/).map(named));
    }
  }
  return root;
}

export function explorer(answer, request) {
  const view = { cell: null, text: "", first: 0 };
  const texts = answer.conditions.map(({ cells }) => folded(cells.join(" ")));
  const [cells, title] = [new Map(), el("h2")];
  const find = (matches) =>
    answer.conditions.filter((c, n) => (!view.cell || c.cells[INDEX] === view.cell) && matches(texts[n]));
  const row = (c) => [
    [opener(answer, c, request), answer.trees.includes(c.cells[ID]) && note(t("fault_tree"))],
    ...c.cells.slice(1, DECISION),
    el("td", { class: c.tone }, c.cells[DECISION]),
    [...new Set(c.findings.map((n) => answer.findings[n].cells[0]))].join(", "),
  ];
  const draw = (some) => table([...answer.columns, t("findings")], some.map(row), { class: "conditions" });
  const pick = (cell) => {
    list.show({ cell });
    fill(title, cell ? t("in_cell", { cell }) : t("all_conditions"));
    cells.forEach((node, index) => node.setAttribute("aria-pressed", index === cell));
  };
  const list = pager(
    view,
    PER_PAGE,
    find,
    draw,
    button(t("all"), () => pick(null)),
  );
  const found = el("div", {}, title, list);
  const cell = ({ index, text, tone, count }) => {
    const onclick = () => {
      pick(view.cell === index ? null : index);
      found.scrollIntoView({ block: "nearest" });
    };
    cells.set(index, button(text, onclick, { class: count ? "bold" : null }));
    return el("td", { class: tone }, cells.get(index));
  };
  const rows = answer.matrix.rows.map((each) => [
    el("th", { scope: "row" }, each.level),
    ...each.cells.map(cell),
  ]);
  pick(null);
  return el(
    "div",
    { class: "document" },
    note(t("pick_cell")),
    table(answer.matrix.columns, rows, { class: "matrix" }),
    markup(answer.matrix.notes),
    found,
  );
}
