// Where an answer appears. It never shows an answer to older data.

import { Refusal } from "./api.js";
import { button, el, fill, t } from "./dom.js";
import { Problems } from "./problems.js";
import { signature, Task } from "./tasks.js";

export class Result {
  // `places` finds the fields that messages are about: see Problems. `memory` outlives the page's drawing.
  constructor(places = {}, memory = {}) {
    Object.assign(this, { memory, problems: new Problems(places), body: el("div") });
    this.status = el("p", { role: "status", class: "unseen" });
    this.node = el("div", { class: "result", tabindex: -1 }, this.status, this.body);
  }

  get busy() {
    return this.node.getAttribute("aria-busy") === "true";
  }

  // The keyboard stays here when the control that had it goes: on its successor, if one has the same `data-focus`.
  show(draw, said = null) {
    const focused = this.body.contains(document.activeElement);
    const key = CSS.escape(document.activeElement?.dataset.focus ?? "");
    this.memory.turn = {};
    this.problems.clear();
    fill(this.body, draw());
    fill(this.status, said);
    this.node.setAttribute("aria-busy", false);
    if (focused)
      (this.body.querySelector(`[data-focus="${key}"]`) ?? this.node).focus({ preventScroll: true });
  }

  wait(...words) {
    this.outdate();
    this.show(() => el("p", { class: "empty" }, words));
  }

  refuse(error) {
    this.outdate();
    this.show(() => this.problems.list(error));
  }

  // The data has changed, so the job that was running is dropped.
  outdate() {
    this.memory.task?.cancel();
    this.memory.turn = {};
    this.node.setAttribute("aria-busy", true);
  }

  // A request has a `name`, `parts` and a `query`. The same one, asked again, waits for the same job.
  async run(request, draw, refused = (error) => this.problems.list(error)) {
    const { memory } = this;
    if (memory.task?.signature !== signature(request) || memory.task.failed || memory.task.cancelled) {
      memory.task?.cancel();
      memory.task = new Task(request);
    }
    const [task, turn] = [memory.task, (memory.turn = {})];
    this.node.setAttribute("aria-busy", true);
    fill(this.status, t("working"));
    if (!this.body.querySelector(":scope > :not(.empty)"))
      fill(this.body, el("p", { class: "empty" }, t("working")));
    const [answer, error] = await task.answer.then(
      (given) => [given],
      (thrown) => [null, thrown],
    );
    if (turn !== memory.turn) return;
    if (task.cancelled)
      this.wait(
        t("cancelled"),
        " ",
        button(t("again"), () => this.run(request, draw, refused)),
      );
    else if (!error) this.show(() => draw(answer), t("ready"));
    else if (error instanceof Refusal) this.show(() => refused(error));
    else throw error;
  }
}
