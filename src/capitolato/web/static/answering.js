// The dialog in which a reviewer answers one query, or several like ones.

import { Refusal } from "./api.js";
import { button, el, field, fill, note, t, uid } from "./dom.js";

// The server refuses a longer text.
const MOST_CHARACTERS = 20_000;
const MOST_IDS = 12;

export const quoted = (words) => words && el("blockquote", {}, words);

// The ids of a query's conditions, each drawn by `draw`. A long list folds.
export function conditionList(ids, draw = (id) => id) {
  const listed = (some) => some.map((id, n) => [n > 0 && ", ", draw(id)]);
  const rest = ids.slice(MOST_IDS);
  return [
    listed(ids.slice(0, MOST_IDS)),
    rest.length > 0 && el("details", {}, el("summary", {}, t("more_ids", { n: rest.length })), listed(rest)),
  ];
}

// `question` is the topic's, ready to show. What is typed stays as a draft until it is recorded.
export function answerDialog(answers, queries, topic, question) {
  const [first] = queries;
  const key = queries.length > 1 ? `${first.id}+` : first.id;
  const draft = { outcome: "", reason: "", skipped: [], ...first.answer, ...answers.state.drafts[key] };
  const chosen = () => queries.filter(({ id }) => !draft.skipped.includes(id));
  const submit = el("button", { class: "primary" });
  const count = () => {
    const n = chosen().length;
    fill(submit, queries.length > 1 ? t("record_for", { n }) : t("record"));
    submit.disabled = n === 0;
  };
  const change = (values) => {
    answers.state.drafts[key] = Object.assign(draft, values);
    count();
  };
  const fields = {
    reason: needed("textarea", t("reason"), draft.reason, (reason) => change({ reason })),
    by: needed("input", t("answered_by"), answers.state.by, (by) => (answers.state.by = by)),
  };
  const onsubmit = async (event) => {
    event.preventDefault();
    const answer = { outcome: draft.outcome, reason: draft.reason.trim(), by: answers.state.by.trim() };
    if (!(await accepted(answers.check(first, answer), fields)) || !dialog.open) return;
    delete answers.state.drafts[key];
    dialog.close();
    answers.record(chosen(), answer);
  };
  const title = el("h2", { id: uid() }, topic.name);
  const form = el(
    "form",
    { class: "grid", onsubmit },
    el("p", { class: "prose" }, question),
    queries.length > 1 ? picker(queries, draft, change) : el("div", {}, subject(first), quoted(first.quote)),
    outcomes(draft, change),
    Object.values(fields),
    el("div", { class: "bar" }, submit, note(t("answer_printed"))),
  );
  const close = button(t("close"), () => dialog.close());
  const dialog = el(
    "dialog",
    { class: "answering", "aria-labelledby": title.id, onclose: () => dialog.remove() },
    el("div", { class: "bar spread" }, title, close),
    form,
  );
  count();
  document.body.append(dialog);
  dialog.showModal();
}

// Whether the server's `check` passes. What it refuses is shown beside the fields.
async function accepted(check, fields) {
  try {
    await check;
    return true;
  } catch (error) {
    if (error.name === "AbortError") return false;
    if (!(error instanceof Refusal)) throw error;
    for (const { key, cause, mend } of error.problems.toReversed()) {
      const { control, error: said } = key.endsWith(".by") ? fields.by : fields.reason;
      fill(said, el("span", { role: "alert" }, `${cause} ${mend}`));
      control.setAttribute("aria-invalid", true);
      control.focus();
    }
    return false;
  }
}

function subject({ conditions, place }) {
  const ids = conditions.slice(0, MOST_IDS).join(", ") + (conditions.length > MOST_IDS ? "…" : "");
  return [ids && el("b", {}, ids), ids && place && " · ", place];
}

// Each query's words are in sight, since the one answer is given to them all.
function picker(queries, draft, change) {
  const boxes = queries.map(({ id }) =>
    el("input", { type: "checkbox", value: id, checked: !draft.skipped.includes(id) }),
  );
  const onchange = () => change({ skipped: boxes.filter((box) => !box.checked).map((box) => box.value) });
  const setAll = (name, checked) => {
    const set = () => {
      for (const box of boxes) box.checked = checked;
      onchange();
    };
    return button(name, set, { class: "quiet" });
  };
  const item = (query, n) =>
    el(
      "li",
      {},
      el("label", { class: "option" }, boxes[n], el("span", {}, subject(query))),
      quoted(query.quote),
    );
  return el(
    "fieldset",
    { onchange },
    el("legend", {}, t("answer_covers")),
    el("div", { class: "bar" }, setAll(t("tick_all"), true), setAll(t("tick_none"), false)),
    el("ul", { class: "picked" }, queries.map(item)),
  );
}

// Neither is chosen in advance.
function outcomes(draft, change) {
  const name = uid();
  const option = (outcome) => {
    const [checked, onchange] = [draft.outcome === outcome, () => change({ outcome })];
    const radio = el("input", { type: "radio", name, required: true, checked, onchange });
    const words = el("span", {}, el("b", {}, t(outcome)), ": ", t(`${outcome}_means`));
    return el("label", { class: "option" }, radio, words);
  };
  return el("fieldset", {}, el("legend", {}, t("outcome")), ["cleared", "upheld"].map(option));
}

// A field that takes no blank, nor spaces alone.
function needed(tag, label, value, changed) {
  const control = el(tag, { required: true, maxlength: MOST_CHARACTERS, autocomplete: "off" });
  const check = () => control.setCustomValidity(control.value.trim() ? "" : t("needed"));
  const node = field(label, control, { wide: true });
  control.value = value;
  control.addEventListener("input", () => {
    fill(node.error);
    control.removeAttribute("aria-invalid");
    check();
    changed(control.value);
  });
  check();
  return node;
}
