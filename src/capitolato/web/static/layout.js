// What a table leaves in doubt, asked as choices. The meanings of a contractor's own values become a layout file.

import { ask, asFile, refusal } from "./api.js";
import { el, field, fill, note, select, t } from "./dom.js";
import { hold } from "./files.js";
import { attempts } from "./problems.js";
import { about, labelOf, vocabularies } from "./statements.js";

const MOST_CAUSES = 20;
const MOST_VALUES = 60;
const BOUND = "bound";
const LISTS = { sheet: "sheets", ignore_sheet: "ignore_sheets", ignore_column: "ignore_columns" };

export const read = async ({
  files: {
    layout: [file],
  },
}) => (file ? (await ask("open", [["file", file]])).data : {});

export async function scalesOf(state) {
  const scales = Object.entries((await read(state)).values ?? {});
  if (!scales.length) throw refusal(t("no_values"));
  return Object.fromEntries(scales.map(([key, values]) => [key, Object.keys(values ?? {})]));
}

// The layout that is there, with the choices laid over it as the server lays them, and then `more`.
export async function madeLayout(state, more = () => {}) {
  const [original] = state.files.layout;
  const layout = { format: "1", ...(await read(state)) };
  for (const [key, value] of Object.entries(state.choices).filter(([, stated]) => stated)) {
    if (key.startsWith("column."))
      layout.columns = { ...layout.columns, [key.replace("column.", "")]: value };
    else if (key.startsWith("role.")) layout.roles = { ...layout.roles, [key.replace("role.", "")]: value };
    else if (key in LISTS) {
      const names = value
        .split("\n")
        .map((name) => name.trim())
        .filter(Boolean);
      layout[LISTS[key]] = [...new Set([...(key === "sheet" ? [] : (layout[LISTS[key]] ?? [])), ...names])];
    } else layout[key] = value;
  }
  more(layout);
  const blob = await ask("save", [
    ["data", asFile(layout)],
    ["original", original],
  ]);
  return hold(blob, original?.name.replace(/(\.\w+)?$/, ".yaml") ?? "layout.yaml");
}

export function questions(delivery, { problems, choices, scales }) {
  const { state, criteria, result } = delivery;
  const asked = Object.entries(choices).map(([key, answers]) => {
    const name = ["sheet", "vocabulary"].includes(key) ? key : `column.${key}`;
    const known =
      key === "vocabulary" ? vocabularies() : [["", "–"], ...answers.map((answer) => [answer, answer])];
    const control = select(known, state.choices[name], (value) => (state.choices[name] = value));
    return field(labelOf(name), control, { about: about(name) });
  });
  // A column of so many different values is no scale.
  const own = Object.entries(scales).filter(([, values]) => values.length <= MOST_VALUES);
  const attempt = attempts();
  // What is chosen outlives the drawing, for as long as the same values are asked about.
  const id = JSON.stringify([own, state.files.table.map(({ name }) => name)]);
  const meanings = (state.meanings = state.meanings?.id === id ? state.meanings : { id, values: {} });
  const maker = el("div");
  const drawMaker = async () => {
    const layout = await read(state);
    meanings.contractor ??= layout.contractor;
    const oninput = ({ target }) => (meanings.contractor = target.value.trim());
    const contractor = el("input", { value: meanings.contractor, oninput, autocomplete: "off" });
    for (const [key] of own) meanings.values[key] ??= { ...layout.values?.[key] };
    const files = state.files.table.map(({ name }) => name);
    const kept = Object.keys(layout.scales ?? {});
    const sheets = [...(delivery.sheets ?? []), ...kept].filter((name) =>
      files.some((file) => name.startsWith(`${file}/`)),
    );
    const names = [...new Set([...files, ...sheets])];
    fill(
      maker,
      el("h3", {}, t("own_scales")),
      note(t("own_scales_help")),
      own.map(([key, found]) => scale(key, found, meanings.values[key], criteria)),
      (names.length > 1 || kept.length > 0) && whose(names, (meanings.files ??= { ...layout.scales })),
      field(labelOf("contractor"), contractor, { about: about("contractor") }),
    );
  };
  if (own.length) attempt(drawMaker)();
  const answer = async () => {
    const stated = (values) => Object.entries(values).filter(([, meaning]) => meaning);
    const scaled = Object.entries(meanings.values).filter(([, values]) => stated(values).length);
    if (scaled.length) {
      // The choices stay out of it until it is saved, so that one taken back no longer counts.
      const file = await madeLayout({ ...state, choices: {} }, (layout) => {
        const files = stated(meanings.files ?? layout.scales ?? {});
        if (files.length) layout.scales = Object.fromEntries(files);
        else delete layout.scales;
        if (meanings.contractor) layout.contractor = meanings.contractor;
        for (const [key, values] of scaled)
          layout.values = { ...layout.values, [key]: Object.fromEntries(stated(values)) };
      });
      Object.assign(state, { unsaved: true, meanings: null }).files.layout = [file];
      delete state.beside.layout;
    }
    delivery.run();
  };
  const causes = problems.slice(0, MOST_CAUSES).map((problem) => result.problems.item(problem));
  return el(
    "form",
    { class: "problems", onsubmit: (event) => (event.preventDefault(), attempt(answer)()) },
    el("div", { role: "alert" }, el("h2", {}, t(problems.length ? "confirm" : "change_values"))),
    causes.length > 0 && el("ul", {}, causes),
    problems.length > MOST_CAUSES && el("p", {}, t("more_faults", { n: problems.length - MOST_CAUSES })),
    el("div", { class: "grid" }, asked, maker, attempt.node),
    el("div", { class: "bar" }, el("button", { class: "primary" }, t("go"))),
  );
}

function whose(names, scales) {
  const options = [["", t("unstated")], ...["contractor", "standard"].map((key) => [key, t(`${key}_scale`)])];
  const row = (name) =>
    field(
      name,
      select(options, scales[name], (chosen) => (scales[name] = chosen)),
    );
  return el("fieldset", {}, el("legend", {}, t("whose_scale")), el("div", { class: "grid" }, names.map(row)));
}

// Nothing is chosen in advance: a contractor's 1 is as often the mildest as the worst.
function scale(key, found, meanings, criteria) {
  const terms = Object.entries(key === "severity" ? criteria.severities : criteria.levels);
  const row = (value) => {
    const given = Object.hasOwn(meanings, value) ? meanings[value] : "";
    const typed = given && !terms.some(([term]) => term === given);
    const options = [
      ["", "–"],
      ...terms,
      ...(key === "severity" ? (typed ? [[given, given]] : []) : [[BOUND, t("a_bound")]]),
    ];
    const label = t("means", { name: labelOf(key), value });
    const bound = el("input", {
      value: typed ? given : "",
      hidden: !typed || key === "severity",
      placeholder: t("for_example", { value: "<1e-7" }),
      "aria-label": `${label}: ${t("a_bound")}`,
      oninput: () => (meanings[value] = bound.value.trim()),
    });
    const control = select(options, bound.hidden ? given : BOUND, (chosen) => {
      bound.hidden = chosen !== BOUND;
      meanings[value] = bound.hidden ? chosen : bound.value.trim();
    });
    return field(label, control, { after: bound });
  };
  const values = [...new Set([...found, ...Object.keys(meanings)])];
  values.sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  return el("fieldset", {}, el("legend", {}, labelOf(key)), el("div", { class: "grid" }, values.map(row)));
}
