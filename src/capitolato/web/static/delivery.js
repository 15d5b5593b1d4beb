// A delivery's files, what the office states of them, and the verdict.

import { pairs } from "./api.js";
import { explorer, linkConditions } from "./conditions.js";
import { button, checkbox, el, field, fill, group, note, select, t } from "./dom.js";
import { fileField, holdAll, joined, save } from "./files.js";
import { madeLayout, questions, scalesOf } from "./layout.js";
import { attempts } from "./problems.js";
import { report } from "./report.js";
import { Result } from "./result.js";
import { about, COLUMNS, labelOf, vocabularies } from "./statements.js";

const PAUSE = 500;
const FILES = ["table", "trees", "replies", "previous", "layout"];
const ONE_FILE = ["replies", "layout"];
const NAMES = ["sheet", "ignore_sheet", "ignore_column"];

export class Delivery {
  // `beside` holds, for each of the other kinds of file, the names of the tables that it came with.
  static blank() {
    const files = Object.fromEntries(FILES.map((key) => [key, []]));
    return { files, choices: {}, strict: false, example: false, unsaved: false, beside: {} };
  }

  constructor({ programme, job, state, memory }, criteria, outer, redraw) {
    Object.assign(this, { job, state, memory, criteria, redraw, contract: programme.contract() });
    this.attempt = attempts();
    this.fields = new Map([...FILES.map((key) => [key, this.fileField(key)]), ...this.choiceFields()]);
    const named = (key) => this.fields.get(key.replace(/^--/, "").replaceAll("-", "_"));
    const holding = (name) => FILES.find((key) => state.files[key].some((file) => file.name === name));
    const fieldOf = ({ file, where }) => (file ? this.fields.get(holding(file)) : where && named(where));
    this.result = new Result(
      {
        fieldOf: (problem) => fieldOf(problem) || outer.fieldOf(problem),
        find: (key, ...rest) => (/^(--|column\.)/.test(key) ? named(key) : outer.find(key, ...rest)),
      },
      memory,
    );
    const ondrop = (event) => {
      event.preventDefault();
      const key = FILES.find((each) => this.fields.get(each).contains(event.target)) ?? "table";
      holdAll(event.dataTransfer.files, this.fields.get(key).added);
    };
    this.node = el("div", { class: "columns narrow", ondrop }, this.side(), this.result.node);
    this.run();
  }

  side() {
    const { state, fields } = this;
    const some = (...keys) => keys.map((key) => fields.get(key));
    const columns = [...fields.keys()].filter((key) => key.startsWith("column."));
    const strict = checkbox(
      labelOf("strict"),
      state.strict,
      (on) => ((state.strict = on), this.run()),
      about("strict"),
    );
    [this.standing, this.layoutBar] = [el("div", { class: "standing" }), el("div", { class: "bar" })];
    const groups = {
      other_files: some("trees", "replies"),
      acceptances: some("previous"),
      options: [...some("layout"), this.layoutBar, ...some("vocabulary", ...NAMES, "encoding")],
      columns: [note(t("columns_help")), ...some(...columns)],
    };
    return el(
      "div",
      { class: "panel" },
      el("div", { class: "drop" }, fields.get("table")),
      this.standing,
      this.attempt.node,
      Object.entries(groups).map(([key, inner]) => group(t(key), false, inner)),
      strict,
    );
  }

  fileField(key) {
    const { state } = this;
    const remove = (file) => {
      this.remember(t("removal", file));
      state.files[key] = state.files[key].filter((other) => other !== file);
      if (key === "layout") state.unsaved = false;
      this.run();
    };
    const [listed, take] = [() => state.files[key], (files) => this.take(key, files)];
    return fileField(labelOf(key), {
      listed,
      take,
      remove,
      multiple: !ONE_FILE.includes(key),
      about: about(key),
    });
  }

  // Files join those that are there, since one that fell out would leave its conditions out of the verdict.
  async take(key, added) {
    const { state } = this;
    if (ONE_FILE.includes(key) && added.length > 1) return alert(t("one_file"));
    const held = ONE_FILE.includes(key) || (key === "table" && state.example) ? [] : state.files[key];
    const files = await joined(held, added);
    if (!files || (key === "layout" && state.unsaved && !confirm(t("discard")))) return;
    // What was said of one table must not settle another's doubts.
    if (key === "table" && !added.every(({ name }) => held.some((old) => old.lost && old.name === name))) {
      Object.assign(state, { choices: {}, example: false });
      const stays = (name) => !added.some((file) => file.name === name);
      for (const each in state.beside) state.beside[each] = state.beside[each].filter(stays);
    }
    delete state.beside[key];
    state.files[key] = files;
    state.unsaved &&= key !== "layout" && state.files.layout.length > 0;
    this.memory.undone = [];
    this.run();
  }

  remember(name) {
    const { files, choices, beside, example, unsaved } = this.state;
    const state = { files: { ...files }, choices: { ...choices }, beside: { ...beside }, example, unsaved };
    (this.memory.undone ??= []).push({ name, state });
  }

  // A layout, or any other file, does not pass unasked from one delivery's tables to another's.
  askOfLeftovers() {
    const { files, beside } = this.state;
    const tables = files.table.map(({ name }) => name);
    const others = FILES.slice(1).filter((key) => files[key].length > 0);
    const left = others.filter((key) => beside[key]?.every((name) => !tables.includes(name)));
    const names = left.flatMap((key) => files[key].map(({ name }) => name)).join(", ");
    if (names && !confirm(t("keep_others", { names }))) {
      this.remember(t("removal", { name: names }));
      left.forEach((key) => (files[key] = []));
      this.state.unsaved &&= files.layout.length > 0;
    }
    for (const key of others) if (!beside[key] || left.includes(key)) beside[key] = tables;
  }

  choiceFields() {
    const choice = (key, known) => {
      const oninput = () => {
        this.state.choices[key] = control.value.trim();
        this.result.outdate();
        clearTimeout(this.memory.timer);
        this.memory.timer = setTimeout(() => this.run(), known ? 0 : PAUSE);
      };
      const tag = NAMES.includes(key) ? "textarea" : "input";
      const control = known ? select(known, "", oninput) : el(tag, { oninput, autocomplete: "off" });
      return [key, field(labelOf(key), control, { about: about(key), wide: true })];
    };
    const columns = COLUMNS.map((key) => `column.${key}`);
    return [
      choice("vocabulary", vocabularies()),
      ...[...NAMES, ...columns, "encoding"].map((key) => choice(key)),
    ];
  }

  // Whatever bears on the verdict is in sight.
  showState(used = {}) {
    const { state, memory, attempt } = this;
    for (const [key, node] of this.fields) {
      const { control } = node;
      if (FILES.includes(key)) node.update();
      else {
        if (control.value.trim() !== (state.choices[key] ?? "")) control.value = state.choices[key] ?? "";
        control.placeholder = used[key.replace("column.", "")] ?? "";
      }
      if (state.files[key]?.length || state.choices[key]) node.closest("details")?.setAttribute("open", "");
    }
    const then = (change) => () => (change(), this.run(), this.fields.get("table").control.focus());
    const undo = then(() => Object.assign(state, memory.undone.pop().state));
    const afresh = then(() => {
      this.remember(t("whole_delivery"));
      Object.assign(state, Delivery.blank(), { strict: state.strict });
    });
    fill(
      this.standing,
      state.files.table.length > 0 && button(t("new_delivery"), afresh),
      memory.undone?.length > 0 && button(t("undo", memory.undone.at(-1)), undo, { class: "quiet" }),
    );
    const keep = async () => {
      const { layout } = state.files;
      save(await madeLayout(state));
      state.unsaved &&= layout !== state.files.layout;
      this.showState(used);
      this.fields.get("layout").control.focus();
    };
    const change = async () => this.ask({ problems: [], choices: {}, scales: await scalesOf(state) });
    fill(
      this.layoutBar,
      (state.files.layout.length > 0 || Object.values(state.choices).some(Boolean)) &&
        button(t("save_layout"), attempt(keep)),
      state.files.layout.length > 0 && button(t("change_values"), attempt(change)),
      state.unsaved && el("b", { class: "unsaved" }, t("unsaved")),
    );
  }

  ask(doubts) {
    this.result.outdate();
    this.result.show(() => questions(this, doubts));
  }

  run() {
    const { state, result } = this;
    if (state.files.table.length) this.askOfLeftovers();
    this.showState();
    if (!state.files.table.length) return result.wait(t("drop"));
    const files = Object.entries(state.files).flatMap(([key, each]) => pairs(key, each));
    const parts = [
      ...this.contract,
      ...files,
      ...Object.entries(state.choices),
      ["strict", state.strict && "yes"],
    ];
    const request = { name: "classify", parts };
    const draw = (answer) => {
      this.sheets = answer.sheets_to_scale;
      this.showState(answer.columns_used);
      const matrix = { key: "matrix", name: t("matrix"), draw: () => explorer(answer, request) };
      const sections = { ...answer, tabs: answer.tabs.toSpliced(1, 0, matrix) };
      return report(result, request, this.job, sections, (node) => linkConditions(node, answer, request));
    };
    const doubtful = ({ choices, scales }) => Object.keys({ ...choices, ...scales }).length > 0;
    result.run(request, draw, (error) =>
      doubtful(error) ? questions(this, error) : result.problems.list(error),
    );
  }
}
