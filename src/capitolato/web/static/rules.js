// Every block of the rule files, with its citation and readings.

import { ask } from "./api.js";
import { el, field, markup, page, select, t } from "./dom.js";
import { Result } from "./result.js";

export class Rules {
  regulation = Object.values(page.spec.jobs)[0].rules;

  draw() {
    const result = new Result(() => null);
    const none = el("p", { class: "empty", hidden: true }, t("none"));
    let blocks = [];
    const filter = () => {
      const wanted = search.value.trim().toLowerCase();
      blocks.forEach((block) => (block.hidden = !block.textContent.toLowerCase().includes(wanted)));
      none.hidden = blocks.some((block) => !block.hidden);
    };
    const draw = ({ tabs: [about, ...rest] }) => {
      blocks = rest.map((tab) =>
        el("details", {}, el("summary", {}, tab.title.replace(/^.*?: /, "")), markup(tab.html)),
      );
      filter();
      return [blocks, none, markup(about.html)];
    };
    const load = (regulation) => {
      this.regulation = regulation;
      result.run(() => ask("rules", null, { regulation }), draw);
    };
    const search = el("input", { type: "search", oninput: filter });
    load(this.regulation);
    const names = new Map(Object.values(page.spec.jobs).map((job) => [job.rules, job.regulation]));
    const which = select([...names], this.regulation, load);
    return [
      el("div", { class: "bar panel" }, field(t("regulation"), which), field(t("search"), search)),
      result.node,
    ];
  }
}
