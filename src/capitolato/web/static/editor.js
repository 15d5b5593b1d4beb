// A page that edits one kind of file and shows what follows from it.

import { ask, chooser, fileField, Refusal, refusal, save } from "./api.js";
import { button, el, t } from "./dom.js";
import { Form } from "./form.js";
import { Result } from "./result.js";

const PAUSE = 250;

export class Editor {
  constructor(job, kind, stem, { live = false, languages } = {}) {
    Object.assign(this, { job, kind, stem, live, languages, memory: {} });
    this.reset({}, null);
  }

  reset(data, original) {
    this.model = { data, attachments: new Map(), modes: {}, parked: new Map() };
    Object.assign(this, { original, dirty: false, old: null, issued: null });
  }

  get empty() {
    return !Object.keys(this.model.data).length;
  }

  // An issued contract stands for the programme until the form is edited.
  contract() {
    return this.issued ? ["data", this.issued.file] : this.part();
  }

  part() {
    return ["data", new File([JSON.stringify(this.model.data)], "form.json")];
  }

  async open(file) {
    if (this.dirty && !confirm(t("discard"))) return;
    const { data, issued } = file ? await ask("open", [["file", file]]) : { data: {} };
    this.reset(data, issued ? null : file);
    if (issued) this.issued = { file, fingerprint: issued };
  }

  async example() {
    await this.open(new File([await ask("starter", null, { kind: this.kind })], `${this.kind}.yaml`));
  }

  async save() {
    const blob = await ask("save", [this.part(), ["original", this.original]]);
    save(blob, this.original?.name.replace(/(\.\w+)?$/, ".yaml") ?? `${this.kind}.yaml`);
    this.dirty = false;
  }

  draw(redraw) {
    this.form = new Form(this.kind, this.model, () => this.changed());
    const old = this.job === "draft" && this.oldField();
    const fieldOf = (problem) => (old && problem.file === this.old?.name ? old : this.form.fieldOf(problem));
    this.result = new Result(fieldOf, this.memory, (key) => this.form.remover(key));
    const act =
      (action, then = redraw) =>
      (given) =>
        action(given).then(then, (error) => {
          if (!(error instanceof Refusal)) throw error;
          this.result.refuse(error);
        });
    const open = chooser(
      t("open"),
      act(([file]) => this.open(file)),
      { accept: ".yaml,.yml,.json,.txt,.xlsx,.docx,.ods,.xls" },
    );
    const bar = el(
      "div",
      { class: "bar" },
      open,
      open.input,
      button(
        t("save"),
        act(
          () => this.save(),
          () => {},
        ),
      ),
      button(
        t("example"),
        act(() => this.example()),
      ),
      button(
        t("clear"),
        act(() => this.open(null)),
      ),
    );
    const onsubmit = (event) => {
      event.preventDefault();
      this.run();
      this.result.node.scrollIntoView({ block: "nearest" });
    };
    const go = !this.live && el("div", { class: "go" }, el("button", { class: "primary" }, t("assess")));
    const compare =
      old &&
      el(
        "details",
        { open: Boolean(this.old) },
        el("summary", {}, t("compare")),
        el("div", { class: "grid" }, old),
      );
    this.run();
    return el(
      "div",
      { class: "columns" },
      el("form", { class: "panel", onsubmit }, bar, this.form.node, compare, go),
      this.result.node,
    );
  }

  oldField() {
    return fileField(
      t("old"),
      () => this.old?.name,
      ([file]) => {
        this.old = file;
        this.run();
      },
    );
  }

  changed() {
    this.dirty = true;
    this.issued = null;
    if (!this.live) return this.result.wait(t("stale"));
    this.result.outdate();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), PAUSE);
  }

  run() {
    const { result } = this;
    if (this.empty) return (result.unmark(), result.wait(t("start")));
    const [job, stem] = this.old ? ["variant", "variant"] : [this.job, this.stem];
    const parts = [this.part(), ["old", this.old], ...this.form.files().map((file) => ["attachment", file])];
    const name = this.form.namesake();
    result.run(
      () => (name ? Promise.reject(refusal(t("same_name", { name }))) : ask(job, parts)),
      (answer) => result.document(job, parts, stem, answer, this.languages),
    );
  }
}
