// The page that classifies a contractor's table, or one condition, against the Draft page's programme.

import { ask, chooser, fileField, hold } from "./api.js";
import { explorer, reasons } from "./conditions.js";
import { button, el, field, fill, markup, select, t, tabs } from "./dom.js";
import { Result } from "./result.js";

const COLUMNS = [
  "id",
  "severity",
  "probability",
  "description",
  "system",
  "phase",
  "single_failure",
  "system_loss",
  "software",
  "justification",
];
const PAUSE = 500;
const FLAGS = ["single_failure", "system_loss", "software"];
const vocabularies = () => [
  ["", t("unstated")],
  ...["dgaa", "civil", "mil-std-882"].map((key) => [key, t(`${key}_words`)]),
];

export class Classify {
  constructor(programme) {
    Object.assign(this, { programme, files: {}, choices: {}, typed: {}, memory: {}, mode: {} });
  }

  draw(redraw) {
    const outer = new Result(() => null);
    const name = el("b");
    const act = (action) => (given) => action(given).then(redraw, (error) => outer.refuse(error));
    const open = chooser(
      t("open"),
      act(([file]) => this.programme.open(file)),
      { accept: ".yaml,.yml,.json,.txt,.xlsx,.docx,.ods,.xls" },
    );
    const example =
      this.programme.empty &&
      button(
        t("example"),
        act(() => this.programme.example()),
      );
    const bar = el(
      "div",
      { class: "bar panel" },
      `${t("programme")}:`,
      name,
      open,
      open.input,
      example,
      el("a", { href: "/draft" }, t("edit_programme")),
    );
    outer.node.className = "";
    if (this.programme.empty) outer.wait(t("no_programme"));
    else {
      outer.run(
        () => ask("criteria", [this.programme.contract()]),
        (criteria) => {
          const { issued } = this.programme;
          fill(name, criteria.programme, issued && ` · ${t("issued", issued)}`);
          const modes = [
            ["whole_table", this.table()],
            ["one_condition", this.single(criteria)],
          ];
          return tabs(
            modes.map(([key, node]) => ({ key, name: t(key), node })),
            this.mode,
          );
        },
        () => outer.wait(t("mend_programme")),
      );
    }
    return [bar, outer.node];
  }

  table() {
    const { files } = this;
    const fields = Object.fromEntries(
      ["table", "previous", "replies", "layout", "trees"].map((key) => [
        key,
        fileField(
          t(key),
          () => files[key]?.name,
          ([file]) => take(key, file),
          { hint: key === "table" && t("drop") },
        ),
      ]),
    );
    const result = new Result(
      (problem) =>
        fields[Object.keys(fields).find((key) => problem.file && files[key]?.name === problem.file)],
      this.memory,
    );

    const take = (key, file) => {
      files[key] = file;
      // What was said of one table must not settle another's doubts.
      if (key === "table") this.choices = {};
      run();
    };
    const choice = (key, label, known) => {
      const typed = () => {
        this.choices[key] = control.value.trim();
        result.outdate();
        clearTimeout(this.timer);
        this.timer = setTimeout(run, known ? 0 : PAUSE);
      };
      const control = known ? select(known, "", typed) : el("input", { oninput: typed, autocomplete: "off" });
      return [key, field(label, control)];
    };
    const chosen = new Map([
      choice("vocabulary", t("vocabulary"), vocabularies()),
      ...["sheet", "ignore_sheet", "ignore_column"].map((key) => choice(key, t(key))),
      ...COLUMNS.map((key) => choice(`column.${key}`, t("column", { name: t(key) }))),
      choice("encoding", t("encoding")),
    ]);
    const grid = el("div", { class: "grid" }, [...chosen.values()], fields.layout, fields.trees, fields.previous, fields.replies);
    const options = el("details", {}, el("summary", {}, t("options")), grid);
    // Whatever bears on the verdict is in sight.
    const showChoices = (used = {}) => {
      for (const [key, { control }] of chosen) {
        if (control.value.trim() !== (this.choices[key] ?? "")) control.value = this.choices[key] ?? "";
        control.placeholder = used[key.replace("column.", "")] ?? "";
      }
      const stated = [files.layout, files.trees, files.previous, files.replies, ...Object.values(this.choices)];
      if (stated.some(Boolean)) options.open = true;
    };
    const confirm = ({ problems, choices }) => {
      const asked = Object.entries(choices).map(([key, answers]) => {
        const column = !["sheet", "vocabulary"].includes(key);
        const known =
          key === "vocabulary" ? vocabularies() : [["", "–"], ...answers.map((answer) => [answer, answer])];
        const name = column ? `column.${key}` : key;
        return field(
          column ? t("column", { name: t(key) }) : t(key),
          select(known, this.choices[name], (value) => (this.choices[name] = value)),
        );
      });
      const causes = problems
        .slice(0, 20)
        .map(({ where, cause }) => el("li", {}, where && el("b", {}, `${where}: `), cause));
      const onsubmit = (event) => (event.preventDefault(), run());
      const go = el("button", { class: "primary" }, t("go"));
      fill(
        result.body,
        el(
          "form",
          { class: "problems", onsubmit },
          el("h2", { role: "alert" }, t("confirm")),
          el("ul", {}, causes),
          el("div", { class: "bar" }, asked, go),
        ),
      );
    };
    const run = () => {
      showChoices();
      if (!files.table) return (result.unmark(), result.wait(t("drop")));
      const parts = [this.programme.contract(), ...Object.entries(files), ...Object.entries(this.choices)];
      const draw = (answer) => {
        showChoices(answer.columns_used);
        answer.tabs.splice(1, 0, { key: "matrix", name: t("matrix"), node: explorer(answer) });
        return result.document("classify", parts, "verdict", answer);
      };
      result.run(
        () => ask("classify", parts),
        draw,
        (error) => (Object.keys(error.choices).length ? confirm(error) : result.refuse(error)),
      );
    };
    const ondrop = async (event) => {
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      const held = file && (await hold(file));
      if (held) fields.table.update([held]);
    };
    run();
    const side = el("div", { class: "panel" }, el("div", { class: "drop" }, fields.table), options);
    return el("div", { class: "columns narrow", ondrop }, side, result.node);
  }

  single(criteria) {
    const { typed } = this;
    const run = () => {
      if (!typed.severity || !typed.probability) return (result.unmark(), result.wait(t("alone")));
      const draw = (answer) => [
        reasons(answer, answer.conditions[0], 3),
        [...answer.warnings, t("alone")].map((text) => el("p", { class: "note" }, text)),
      ];
      result.run(() => ask("condition", [this.programme.contract(), ...Object.entries(typed)]), draw);
    };
    const keep = (key) => (value) => ((typed[key] = value), run());
    const pick = (key, options) => [key, field(t(key), select(options, typed[key], keep(key)))];
    const text = (key, placeholder) => {
      const input = el("input", {
        value: typed[key],
        placeholder,
        autocomplete: "off",
        oninput: () => keep(key)(input.value.trim()),
      });
      return [key, field(t(key), input)];
    };
    const fields = Object.fromEntries([
      pick("severity", [["", "–"], ...Object.entries(criteria.severities)]),
      text("probability", t("for_example", { value: "2e-8" })),
      ...FLAGS.map((key) =>
        pick(key, [
          ["", t("unstated")],
          ["yes", t("yes")],
          ["no", t("no")],
        ]),
      ),
      pick("vocabulary", vocabularies()),
      text("justification"),
    ]);
    const result = new Result((problem) => fields[problem.key]);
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
}
