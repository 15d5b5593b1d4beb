// The reviewer's answers to queries. They outlast a delivery, and are saved and opened as a file.

import { refusal } from "./api.js";
import { button, el, field, fill, t } from "./dom.js";
import { chooser, save } from "./files.js";
import { about, labelOf } from "./statements.js";
import { Task } from "./tasks.js";

function fileOf(answers) {
  const text = `${JSON.stringify({ answers }, null, 2)}\n`;
  return Object.assign(new File([text], "answers.json"), { id: text });
}

export class Answers {
  // By a query's id, `given` holds its answer, and `asked` what it was about, for when that answer lapses.
  // `drafts` holds what was typed and not yet recorded, and `by` is the reviewer's name.
  static blank() {
    return { given: {}, asked: {}, drafts: {}, by: "", unsaved: false };
  }

  constructor(delivery) {
    this.delivery = delivery;
  }

  get state() {
    return this.delivery.state.review;
  }

  get count() {
    return Object.keys(this.state.given).length;
  }

  has(id) {
    return Object.hasOwn(this.state.given, id);
  }

  // The same bytes are sent and saved, so that the verdict names a file that the office keeps.
  file() {
    return this.count > 0 && fileOf(Object.values(this.state.given));
  }

  async read(file) {
    const parts = [...this.delivery.contract, ["file", file]];
    return (await new Task({ name: "answers", parts }).answer).answers;
  }

  // Throws a Refusal for a reason or a name that the verdict would not take.
  async check({ id }, { outcome, reason, by }) {
    await this.read(fileOf([{ query: id, outcome, reason, by }]));
  }

  record(queries, { outcome, reason, by }) {
    for (const { id, conditions, quote } of queries) this.state.asked[id] = { conditions, quote };
    this.state.by = by;
    const answers = queries.map(({ id }) => ({ query: id, outcome, reason, by }));
    this.replace(t("answering", { n: answers.length }), this.with(answers));
  }

  withdraw(ids) {
    const gone = new Set(ids);
    const kept = Object.entries(this.state.given).filter(([id]) => !gone.has(id));
    this.replace(t("withdrawal", { n: gone.size }), Object.fromEntries(kept));
  }

  // A file's answers join those that are there.
  async open(file) {
    const answers = await this.read(file);
    if (!answers.length) throw refusal(t("no_answers"), file.name);
    const differs = ({ query, outcome, reason, by }) => {
      const old = this.has(query) && this.state.given[query];
      return old && (old.outcome !== outcome || old.reason !== reason || old.by !== by);
    };
    const n = answers.filter(differs).length;
    if (n > 0 && !confirm(t("replace_answers", { n }))) return;
    const given = this.with(answers);
    const beyondTheFile = Object.keys(given).length > new Set(answers.map(({ query }) => query)).size;
    this.replace(t("import_of", file), given, beyondTheFile);
  }

  with(answers) {
    return { ...this.state.given, ...Object.fromEntries(answers.map((answer) => [answer.query, answer])) };
  }

  set(given, unsaved = true) {
    if (given !== this.state.given)
      Object.assign(this.state, { given, unsaved: unsaved && Object.keys(given).length > 0 });
  }

  // A change that can be undone, under that `name`.
  replace(name, given, unsaved = true) {
    this.delivery.remember(name);
    this.set(given, unsaved);
    this.delivery.run();
  }

  saveButton() {
    const keep = () => {
      save(this.file());
      this.state.unsaved = false;
      document.querySelectorAll(".unsaved.answers").forEach((mark) => mark.remove());
    };
    const mark = this.state.unsaved && el("b", { class: "unsaved answers" }, t("unsaved_answers"));
    return this.count > 0 && [button(t("save_answers"), keep), mark];
  }

  // The field beside the delivery's files. Its `update` shows the answers as they now are.
  field() {
    const added = this.delivery.attempt(async (files) => {
      for (const file of files) await this.open(file);
    });
    const control = chooser(t("choose"), added, { multiple: true });
    const held = el("div", { class: "bar held" });
    const removeAll = () => {
      this.withdraw(Object.keys(this.state.given));
      control.focus();
    };
    const update = () =>
      fill(
        held,
        el("span", {}, t("answers_held", { n: this.count })),
        this.count > 0 && button(t("withdraw_all"), removeAll, { class: "quiet" }),
        this.saveButton(),
      );
    const options = { wide: true, about: about("answers"), after: [control.input, held] };
    return Object.assign(field(labelOf("answers"), control, options), { update, added });
  }
}
