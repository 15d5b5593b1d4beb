// A verdict's queries, with their answers and the answers that have lapsed.

import { answerDialog, conditionList, quoted } from "./answering.js";
import { conditionOpener } from "./conditions.js";
import { button, el, field, note, select, t, table } from "./dom.js";
import { save } from "./files.js";
import { linked } from "./links.js";
import { attempts } from "./problems.js";
import { folded, pager } from "./search.js";
import { Task } from "./tasks.js";

const PER_PAGE = 25;
// So many need no search.
const FEW = 5;
const TONES = { cleared: "good", upheld: "bad" };
const FILTERS = {
  all: () => true,
  open: (query) => !query.answer,
  cleared: (query) => query.answer?.outcome === "cleared",
  upheld: (query) => query.answer?.outcome === "upheld",
};

export class Queries {
  // `verdict` is the server's answer to `request`.
  constructor(delivery, verdict, request) {
    Object.assign(this, { delivery, verdict, request, answers: delivery.answers });
    this.open = verdict.queries.filter(FILTERS.open);
    this.opener = conditionOpener(verdict, request);
    // The search and the page shown stay as they are while the verdict updates.
    this.view = delivery.memory.queries ??= { text: "", first: 0, filter: "all" };
  }

  get needed() {
    return this.verdict.queries.length + this.verdict.lapsed_answers.length > 0;
  }

  get name() {
    return this.open.length ? t("queries_open", { n: this.open.length }) : t("queries");
  }

  draw() {
    const attempt = attempts();
    const sheet =
      this.open.length > 0 &&
      button(
        t("query_sheet"),
        attempt(() => this.downloadSheet()),
      );
    const lapsed = this.lapsed();
    const toLapsed = () => lapsed.scrollIntoView();
    const some = this.verdict.queries.length > 0;
    return el(
      "div",
      { class: "document queries" },
      note(t("queries_about")),
      el("div", { class: "bar" }, sheet, this.answers.saveButton()),
      attempt.node,
      some &&
        lapsed &&
        el("p", { class: "flag" }, button(lapsed.firstChild.textContent, toLapsed, { class: "quiet" })),
      some ? this.list() : el("p", {}, t("no_queries")),
      lapsed,
    );
  }

  async downloadSheet() {
    const { memory, result } = this.delivery;
    if (result.busy) return;
    const name = `${t("query_sheet_name")}.xlsx`;
    const parts = [...this.request.parts, ["companion", "queries"], ["format", ".xlsx"]];
    parts.push(["document_lang", memory.lang]);
    save(await new Task({ ...this.request, parts }, name).answer, name);
  }

  list() {
    const { view, verdict } = this;
    const texts = verdict.queries.map(({ id, topic, conditions, place, quote, answer }) =>
      folded(
        [id, verdict.topics[topic].name, ...conditions, place, quote, answer?.reason, answer?.by].join(" "),
      ),
    );
    let found = [];
    const find = (matches) =>
      (found = verdict.queries.filter((query, n) => FILTERS[view.filter](query) && matches(texts[n])));
    const draw = (some) =>
      [...Map.groupBy(some, ({ topic }) => topic)].map(([topic, shown]) => {
        const like = found.filter((query) => query.topic === topic && !query.answer);
        return this.topic(verdict.topics[topic], shown, like);
      });
    const options = Object.keys(FILTERS).map((key) => [key, t(`show_${key}`)]);
    const filter = select(options, view.filter, (key) => this.pager.show({ filter: key }));
    this.pager = pager(view, PER_PAGE, find, draw, field(t("show"), filter));
    this.pager.firstChild.hidden = verdict.queries.length <= FEW && !view.text && view.filter === "all";
    return this.pager;
  }

  // Turns to the page that a query is on, and puts the keyboard there.
  seek(id) {
    const place = this.verdict.queries.findIndex((query) => query.id === id);
    this.pager.querySelector("[type=search]").value = "";
    this.pager.querySelector("select").value = "all";
    this.pager.show({ text: "", filter: "all", first: place - (place % PER_PAGE) });
    const control = this.pager.querySelector(`[data-focus="${CSS.escape(id)}"]`);
    control.scrollIntoView({ block: "center" });
    control.focus({ preventScroll: true });
  }

  // `like` are the topic's open queries that the search finds, on any page.
  topic(topic, shown, like) {
    const together = () => this.ask(like);
    const head = [t("conditions"), t("query_words"), t("answer")];
    const row = (query) => [
      conditionList(query.conditions, this.opener),
      [quoted(query.quote), note([query.place, query.id].filter(Boolean).join(" · "))],
      this.answerCell(query),
    ];
    return el(
      "section",
      {},
      el("h3", {}, topic.name),
      el("p", { class: "prose" }, linked(topic.question, this.delivery.result.problems.find)),
      note(topic.source),
      like.length > 1 && button(t("answer_together", { n: like.length }), together),
      table(head, shown.map(row), { class: "asked" }),
    );
  }

  ask(queries) {
    const topic = this.verdict.topics[queries[0].topic];
    const question = linked(topic.question, this.delivery.result.problems.find);
    answerDialog(
      this.answers,
      queries,
      topic,
      question.map((part) => part.textContent ?? part),
    );
  }

  answerCell(query) {
    const { id, answer } = query;
    // Every button of a query has one key, so the keyboard stays with it whatever the answer becomes.
    const action = (name, onclick, look) =>
      button(name, onclick, { class: look, "aria-label": `${name}: ${id}`, "data-focus": id });
    if (!answer) return action(t("give_answer"), () => this.ask([query]), "primary");
    const withdraw = this.answers.has(id)
      ? action(t("withdraw"), () => this.answers.withdraw([id]), "quiet")
      : el("span", { class: "note" }, t("from_previous"));
    const change = action(t("change_answer"), () => this.ask([query]), "quiet");
    return [answerText(answer), el("div", { class: "bar" }, change, withdraw)];
  }

  lapsed() {
    const { answers, verdict } = this;
    if (!verdict.lapsed_answers.length) return null;
    const own = verdict.lapsed_answers.map(({ query }) => query).filter((id) => answers.has(id));
    const row = (answer) => {
      const { conditions = [], quote } = answers.state.asked[answer.query] ?? {};
      return [conditionList(conditions), [quoted(quote), note(answer.query)], answerText(answer, true)];
    };
    const head = [t("conditions"), t("former_words"), t("answer")];
    return el(
      "section",
      { class: "lapsed" },
      el("h3", {}, t("lapsed_answers", { n: verdict.lapsed_answers.length })),
      note(t("lapsed_about")),
      own.length > 0 && button(t("remove_lapsed"), () => answers.withdraw(own)),
      table(head, verdict.lapsed_answers.map(row), { class: "asked" }),
    );
  }
}

function answerText({ outcome, reason, by }, lapsed = false) {
  const tag = el("b", { class: `tag ${lapsed ? "muted" : TONES[outcome]}` }, t(lapsed ? "lapsed" : outcome));
  return [el("p", {}, tag, " ", lapsed && `${t(outcome)} · `, by), el("p", {}, reason)];
}
