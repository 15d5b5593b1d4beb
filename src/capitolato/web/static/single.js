// One condition, classified as it is typed.

import { reasons } from "./conditions.js";
import { el, field, markup, note, select, t } from "./dom.js";
import { Result } from "./result.js";
import { about, labelOf, vocabularies } from "./statements.js";

const FLAGS = ["single_failure", "system_loss", "software"];

export function single({ programme, state: { typed }, one: memory }, criteria) {
  const run = () => {
    if (!typed.severity || !typed.probability) return result.wait(t("alone"));
    const draw = (answer) => [
      reasons(answer, answer.conditions[0], 3),
      [...answer.warnings, t("alone")].map((text) => note(text)),
    ];
    result.run({ name: "condition", parts: [...contract, ...Object.entries(typed)] }, draw);
  };
  const keep = (key) => (value) => ((typed[key] = value), run());
  const labelled = (key, control) => [key, field(labelOf(key), control, { about: about(key) })];
  const pick = (key, options) => labelled(key, select(options, typed[key], keep(key)));
  const text = (key, placeholder) => {
    const oninput = ({ target }) => keep(key)(target.value.trim());
    return labelled(key, el("input", { value: typed[key], placeholder, autocomplete: "off", oninput }));
  };
  const answers = [["", t("unstated")], ...["yes", "no"].map((key) => [key, t(key)])];
  const fields = Object.fromEntries([
    pick("severity", [["", "–"], ...Object.entries(criteria.severities)]),
    text("probability", t("for_example", { value: "2e-8" })),
    ...FLAGS.map((key) => pick(key, answers)),
    pick("vocabulary", vocabularies()),
    text("justification"),
  ]);
  const contract = programme.contract();
  const places = {
    fieldOf: ({ key }) => fields[key],
    find: (key) => key === "--vocabulary" && fields.vocabulary,
  };
  const result = new Result(places, memory);
  run();
  const side = el(
    "div",
    { class: "panel" },
    el("div", { class: "grid" }, Object.values(fields)),
    el("h2", {}, t("definitions")),
    markup(criteria.definitions),
  );
  return el("div", { class: "columns even" }, side, result.node);
}
