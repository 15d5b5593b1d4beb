// A refusal's problems: listed, linked to their fields, and marked beside them.

import { Refusal } from "./api.js";
import { button, el, fill, page, say, t, unfold } from "./dom.js";
import { link, linked, office } from "./links.js";

const MOST_BESIDE_A_FIELD = 3;
const YAML = /'[a-z_]+: [^']+'/;

export class Problems {
  // `fieldOf` gives the field that a problem belongs beside, and `find` the one that a key names.
  // `remover` may give a way to remove a key that has no field.
  constructor({ fieldOf = () => null, find = () => null, remover = () => null }) {
    Object.assign(this, { fieldOf, find, remover, shown: [], marked: [] });
  }

  clear() {
    this.shown = [];
    this.mark();
  }

  list({ problems, more }, title = t("to_mend")) {
    this.shown = problems;
    this.mark(true);
    const items = problems.map((problem) => this.item(problem));
    const rest = more > 0 && el("p", {}, t("more_faults", { n: more }));
    return el("div", { class: "problems", role: "alert" }, el("h2", {}, title), el("ul", {}, items), rest);
  }

  item(problem) {
    const { file, where, key } = problem;
    const ruled = page.overlay().some(({ name }) => name === file) && office();
    const target = () => this.fieldOf(problem) || ruled;
    const found = target();
    const place = file ? [file, where].filter(Boolean).join(", ") : (found?.caption ?? key);
    const remove = !found && !file && this.remover(key);
    return el(
      "li",
      {},
      place && [found?.go ? link(place, target) : el("b", {}, place), ": "],
      this.worded(problem, found),
      remove && [" ", button(t("remove"), remove, { class: "quiet" })],
    );
  }

  worded({ cause, mend, key, missing }, node) {
    if (missing) return [t("needed")];
    const plain = (text) => (node?.spec?.plain && YAML.test(text) ? say(node.spec.plain) : text);
    // An unknown key is mended in the file, so the keys that it might be stay as they are written there.
    const find = !node && this.remover(key) ? () => null : this.find;
    return linked(`${plain(cause)} ${plain(mend)}`.trim(), find, key);
  }

  // Called again whenever the form is drawn again.
  mark(reveal = false) {
    for (const node of this.marked.splice(0)) {
      fill(node.error);
      node.control.removeAttribute("aria-invalid");
    }
    for (const problem of this.shown) {
      const node = this.fieldOf(problem);
      if (!node?.error || node.error.children.length >= MOST_BESIDE_A_FIELD) continue;
      this.marked.push(node);
      node.control.setAttribute("aria-invalid", true);
      const words = this.worded(problem, node).map((part) => part.textContent ?? part);
      const place = problem.file ? problem.where : node.row;
      node.error.append(el("span", {}, place && `${place}: `, words));
      if (reveal) unfold(node.control);
    }
  }
}

// For an action beside the job, such as opening a file: its refusal leaves the job and its answer alone.
export function attempts() {
  const node = el("div", { class: "attempt" });
  const attempt = (action) => async (given) => {
    fill(node);
    try {
      await action(given);
    } catch (error) {
      if (error.name === "AbortError") return;
      if (!(error instanceof Refusal)) throw error;
      fill(
        node,
        new Problems({}).list(error, t("not_done")),
        button(t("close"), () => fill(node)),
      );
      node.scrollIntoView({ block: "nearest" });
    }
  };
  return Object.assign(attempt, { node });
}
