// Every block of the rule files, with its citation and readings.

import { el, field, markup, page, select, t } from "./dom.js";
import { Result } from "./result.js";
import { folded, matcher, searchField } from "./search.js";

const FEW = 3;

export class Rules {
  state = { regulation: Object.values(page.spec.jobs)[0].rules, text: "" };
  memory = {};

  draw() {
    const { state } = this;
    const result = new Result({}, this.memory);
    const none = el("p", { class: "empty", hidden: true }, t("none"));
    let blocks = [];
    const filter = (text) => {
      // In so long a text, the words of a phrase are likely to be found apart.
      const phrase = folded((state.text = text)).trim();
      const whole = (words) => words.includes(phrase);
      const matches = blocks.some((block) => whole(block.words)) ? whole : matcher(text);
      blocks.forEach((block) => (block.hidden = !matches(block.words)));
      const found = blocks.filter((block) => !block.hidden);
      none.hidden = found.length > 0;
      for (const block of found) {
        block.open = found.length <= FEW && Boolean(phrase);
        for (const row of block.querySelectorAll("tbody tr"))
          row.classList.toggle("found", Boolean(text.trim()) && matches((row.words ??= wordsOf(row))));
      }
    };
    const draw = ({ tabs: [about, ...rest] }) => {
      blocks = rest.map((tab) =>
        el("details", {}, el("summary", {}, tab.title.replace(/^.*?: /, "")), markup(tab.html)),
      );
      blocks.forEach((block) => (block.words = wordsOf(block)));
      filter(state.text);
      return [el("h2", { class: "unseen" }, t("rules")), blocks, none, markup(about.html)];
    };
    const load = (regulation) => {
      state.regulation = regulation;
      result.run({ name: "rules", query: { regulation } }, draw);
    };
    load(state.regulation);
    const names = new Map(Object.values(page.spec.jobs).map((job) => [job.rules, job.regulation]));
    const which = field(t("regulation"), select([...names], state.regulation, load));
    return [el("div", { class: "bar panel" }, which, searchField(filter, state.text)), result.node];
  }
}

const wordsOf = (node) =>
  folded([...node.querySelectorAll("summary, h3, h4, p, th, td")].map((each) => each.textContent).join(" "));
