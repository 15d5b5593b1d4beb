// Where an answer appears. It never shows an answer to older data.

import { ask, Refusal, save } from "./api.js";
import { button, el, field, fill, LANGUAGES, page, say, select, t, tabs } from "./dom.js";

const FORMATS = {
  ".xlsx": "Excel",
  ".docx": "Word",
  ".reqif": "ReqIF",
  ".geojson": "GeoJSON",
  ".kml": "KML",
};
const MOST_BESIDE_A_FIELD = 3;
const YAML = /'[a-z_]+: [^']+'/;
const KEY = /\b[a-z_]+(\.[a-z_]+)+\b/g;

export class Result {
  // `fieldOf` finds the field that a problem belongs beside. `memory` outlives the page's drawing.
  // `remover` may give a way to remove a key that has no field.
  constructor(fieldOf, memory = {}, remover = () => null) {
    Object.assign(this, { fieldOf, memory, remover, turn: 0, marked: [], body: el("div") });
    this.status = el("p", { role: "status", class: "status" });
    this.node = el("div", { class: "result", tabindex: -1 }, this.status, this.body);
  }

  wait(text) {
    this.turn++;
    this.node.setAttribute("aria-busy", false);
    fill(this.status);
    this.replace(() => fill(this.body, el("p", { class: "empty" }, text)));
  }

  // The keyboard stays here when the control that had it goes.
  replace(draw) {
    const focused = this.body.contains(document.activeElement);
    draw();
    if (focused) this.node.focus({ preventScroll: true });
  }

  outdate() {
    this.turn++;
    this.node.setAttribute("aria-busy", true);
  }

  async run(request, draw, refused = (error) => this.refuse(error)) {
    this.outdate();
    const turn = this.turn;
    fill(this.status, t("working"));
    let show;
    try {
      const answer = await request();
      show = () => (
        fill(this.body, draw(answer)),
        fill(this.status, el("span", { class: "unseen" }, t("ready")))
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      show = () => (fill(this.status), refused(error));
    }
    if (turn !== this.turn) return;
    this.unmark();
    this.replace(show);
    this.node.setAttribute("aria-busy", false);
  }

  unmark() {
    for (const node of this.marked.splice(0)) {
      fill(node.error);
      node.control.removeAttribute("aria-invalid");
    }
  }

  refuse({ problems, more }) {
    const items = problems.map((problem) => {
      const node = this.fieldOf(problem);
      const place = problem.file ? [problem.file, problem.where].filter(Boolean).join(", ") : problem.key;
      const text = problem.missing ? t("needed") : this.worded(problem, node);
      if (!node) {
        const remove = !problem.file && this.remover(problem.key);
        return el(
          "li",
          {},
          place && el("b", {}, `${place}: `),
          text,
          " ",
          remove && button(t("remove"), remove, { class: "quiet" }),
        );
      }
      this.mark(node, problem.file && problem.where ? `${problem.where}: ${text}` : text);
      const go = button(problem.file ? place : node.caption, () => node.control.focus(), { class: "quiet" });
      return el("li", {}, go, ": ", text);
    });
    const list = [
      el("h2", {}, t("to_mend")),
      el("ul", {}, items),
      more > 0 && el("p", {}, t("more_faults", { n: more })),
    ];
    fill(this.body, el("div", { class: "problems", role: "alert" }, list));
  }

  // A message names fields where the command line's would name keys and options.
  worded({ cause, mend, file }, node) {
    const caption = (key) => {
      const named = !file && this.fieldOf({ key, file });
      return named?.path?.join(".") === key ? t("quoted", { name: named.caption }) : key;
    };
    const plain = (text) => (node?.spec?.plain && YAML.test(text) ? say(node.spec.plain) : text);
    const advice = plain(mend)
      .replace(KEY, caption)
      .replace(/--(sheet|vocabulary|layout|ignore-sheet|ignore-column)\b/g, (_, key) =>
        t("quoted", { name: t(key.replace("-", "_")) }),
      )
      .replace(/--column (\w+)=/g, (_, key) => `${t("quoted", { name: t("column", { name: t(key) }) })} = `);
    return `${plain(cause)} ${advice}`;
  }

  mark(node, text) {
    this.marked.push(node);
    node.control.setAttribute("aria-invalid", true);
    if (node.error.children.length < MOST_BESIDE_A_FIELD) node.error.append(el("span", {}, text));
    for (let group = node.closest("details"); group; group = group.parentElement.closest("details"))
      group.open = true;
  }

  // A job's document: its downloads, which repeat the request, and its sections.
  document(job, parts, stem, answer, languages = ["it", "en"]) {
    const options = [...languages.map((lang) => [lang, LANGUAGES[lang]]), ["both", t("both")]];
    const lang = select(options, this.memory.lang ?? page.lang, (value) => (this.memory.lang = value));
    const download = (format) => async () => {
      if (this.node.getAttribute("aria-busy") === "true") return;
      fill(this.status, t("working"));
      await ask(job, [...parts, ["format", format], ["document_lang", lang.value]]).then(
        (blob) => save(blob, stem + format),
        (error) => this.refuse(error),
      );
      fill(this.status);
    };
    const buttons = answer.formats.map((format) =>
      button(`↓ ${FORMATS[format]}`, download(format), {
        class: "primary",
        "aria-label": `${t("download")} ${FORMATS[format]}`,
      }),
    );
    return [
      el("div", { class: "bar downloads" }, field(t("document_lang"), lang), buttons),
      tabs(answer.tabs, this.memory),
    ];
  }
}
