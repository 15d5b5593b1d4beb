// An office's own rule files, which then apply on every page, and the official clauses that it pastes into them.

import { pairs } from "./api.js";
import { button, el, field, fill, group, help, LANGUAGES, markup, note, page, t } from "./dom.js";
import { fileField, hold, joined, save } from "./files.js";
import { attempts } from "./problems.js";
import { Result } from "./result.js";
import { lastUsed } from "./store.js";
import { Task } from "./tasks.js";

const TEXTS = ["it", "en"];

export class Office {
  // `typed` holds the clauses that are not yet in a file, as in {"SAF-010.it": "…"}.
  state = { files: [], typed: {}, without: false };
  memory = {};
  removed = [];

  get dirty() {
    return Object.keys(this.state.typed).length > 0;
  }

  // Rule files belong to a tab. Their names outlast it, so that no other goes without them unawares.
  use(files) {
    Object.assign(this.state, { files, without: false });
    lastUsed(files.map(({ name }) => name).join(", "));
  }

  // What every page says of the office's rules.
  notices(here, redraw) {
    const { state } = this;
    const names = [page.spec.overlay, ...state.files.map(({ name }) => name)].filter(Boolean).join(", ");
    const absent = !state.files.length && !state.without && lastUsed();
    const there = !here && [" ", el("a", { href: "/office" }, t("office_title"))];
    const without = button(t("go_without"), () => ((state.without = true), redraw()), { class: "quiet" });
    return [
      names && [t("overlay", { name: names })],
      absent && [t("overlay_absent", { names: absent }), there, " · ", without],
      this.dirty && !here && [el("b", {}, t("not_applied")), there],
    ].filter(Boolean);
  }

  draw(redraw) {
    const { state, removed } = this;
    const put = (files) => (this.use(files), redraw(".office button"));
    const take = async (added) => put((await joined(state.files, added)) ?? state.files);
    const files = fileField(t("rule_files"), {
      listed: () => state.files,
      take,
      remove: (file) => (removed.push(file), put(state.files.filter((other) => other !== file))),
      multiple: true,
      accept: ".yaml,.yml",
      about: help({ help: page.spec.words.rule_files_help }),
    });
    const undo =
      removed.length > 0 &&
      button(t("undo", { name: t("removal", removed.at(-1)) }), () => take([removed.pop()]), {
        class: "quiet",
      });
    const result = new Result(
      { fieldOf: ({ file }) => state.files.some(({ name }) => name === file) && files },
      this.memory,
    );
    const checked = el("div");
    result.run({ name: "overlay" }, ({ tabs, loosened, clauses }) => {
      const looser = el(
        "div",
        { class: "flag" },
        el("b", {}, t("loosened")),
        el(
          "ul",
          {},
          loosened.map((text) => el("li", {}, text)),
        ),
      );
      fill(
        checked,
        loosened.length > 0 && looser,
        tabs.map(({ title, html }) => [el("h2", {}, title), markup(html)]),
      );
      return clauses.length ? this.clauses(clauses, redraw) : el("p", { class: "empty" }, t("mend_overlay"));
    });
    return el(
      "div",
      { class: "columns even" },
      el("div", { class: "panel office" }, files, undo, checked),
      result.node,
    );
  }

  clauses(clauses, redraw) {
    const { typed } = this.state;
    const unsaved = el("b", { class: "unsaved", hidden: !this.dirty }, t("unsaved"));
    const clause = ({ id, title, source, pasted, fixed, text }) => {
      const box = (lang) => {
        const key = `${id}.${lang}`;
        const oninput = () => {
          typed[key] = control.value;
          if (control.value === (text[lang] ?? "")) delete typed[key];
          unsaved.hidden = !this.dirty;
        };
        const control = el("textarea", { oninput, lang }, typed[key] ?? text[lang]);
        const about = el(
          "p",
          { class: "help", id: `help-${key}` },
          t(`clause_${lang}`),
          " ",
          el("cite", {}, source),
        );
        return field(`${id} (${LANGUAGES[lang]})`, control, { wide: true, about });
      };
      const name = [
        `${id} ${title} `,
        el("span", { class: `tag ${pasted ? "good" : "review"}` }, t(pasted ? "pasted" : "to_paste")),
      ];
      return group(
        name,
        TEXTS.some((lang) => `${id}.${lang}` in typed),
        fixed ? note(t("fixed_clause")) : TEXTS.map(box),
      );
    };
    const attempt = attempts();
    const apply = attempt(async () => (await this.apply(clauses), redraw()));
    return [
      el("h2", {}, t("clauses")),
      el("p", {}, t("clauses_about")),
      clauses.map(clause),
      attempt.node,
      el("div", { class: "go" }, unsaved, button(t("apply"), apply, { class: "primary" })),
    ];
  }

  // Each file that holds a changed clause is written again, used from now on, and downloaded.
  async apply(clauses) {
    const { state } = this;
    const typed = { ...state.typed };
    const changed = clauses.filter(
      ({ id, fixed }) => !fixed && TEXTS.some((lang) => `${id}.${lang}` in typed),
    );
    for (const [name, some] of Map.groupBy(changed, ({ file }) => file)) {
      const texts = some.flatMap(({ id, text }) =>
        TEXTS.map((lang) => [`${id}.${lang}`, typed[`${id}.${lang}`] ?? text[lang]]),
      );
      const parts = [
        ["name", name],
        ...pairs(
          "ids",
          some.map(({ id }) => id),
        ),
        ...texts,
      ];
      const file = await hold(await new Task({ name: "clauses", parts }).answer, name);
      this.use([...state.files.filter((other) => other.name !== name), ...(file.size ? [file] : [])]);
      if (file.size) save(file);
      for (const [key] of texts) if (state.typed[key] === typed[key]) delete state.typed[key];
    }
  }
}
