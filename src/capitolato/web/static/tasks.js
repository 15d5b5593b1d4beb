// A job that the server is running. A slow one shows in the tray, whichever page is open, and can be cancelled.

import { ask, pairs } from "./api.js";
import { button, el, fill, page, t } from "./dom.js";

const UNSEEN = 700;
const POLL = 500;

export const tray = el("aside", { class: "tray" });

const withOverlay = (parts = []) => [...parts, ...pairs("overlay", page.overlay())];

// Requests of one signature get one answer.
export const signature = ({ name, parts, query }) =>
  JSON.stringify([
    page.lang,
    name,
    query,
    withOverlay(parts).map(([key, value]) => [key, value?.id ?? value]),
  ]);

export class Task {
  constructor(request, label = t(location.pathname.slice(1))) {
    Object.assign(this, { label, signature: signature(request), control: new AbortController() });
    Object.assign(this, { ticket: crypto.randomUUID(), start: Date.now(), over: false, failed: false });
    const query = { ...request.query, ticket: this.ticket };
    const timer = setTimeout(() => this.show(), UNSEEN);
    this.answer = ask(request.name, withOverlay(request.parts), query, this.control.signal);
    this.answer
      .catch(() => (this.failed = true))
      .then(() => {
        this.over = true;
        clearTimeout(timer);
        if (this.node?.contains(document.activeElement))
          document.querySelector("main").focus({ preventScroll: true });
        this.node?.remove();
      });
  }

  get cancelled() {
    return this.control.signal.aborted;
  }

  cancel() {
    this.control.abort();
  }

  async show() {
    const [bar, said] = [el("progress", { "aria-label": this.label }), el("span")];
    const cancel = button(t("cancel"), () => this.cancel(), {
      "aria-label": `${t("cancel")}: ${this.label}`,
    });
    tray.append((this.node = el("div", {}, el("b", {}, this.label), bar, said, cancel)));
    // A route is gone over once for each kind of crash, and the count starts again.
    let [round, last] = [1, 0];
    while (!this.over) {
      const { queued, share } = await ask("progress", null, { ticket: this.ticket }).catch(() => ({}));
      // At the end of the count the documents are still to be written.
      const counted = share != null && share < 1;
      if (counted) [round, last] = [round + Number(share < last), share];
      if (counted) bar.value = share;
      else bar.removeAttribute("value");
      const seconds = `${Math.round((Date.now() - this.start) / 1000)} s`;
      fill(
        said,
        queued
          ? t("queued")
          : counted
            ? `${round > 1 ? `${t("round", { round })} · ` : ""}${Math.floor(share * 100)}% · ${seconds}`
            : seconds,
      );
      await new Promise((resolve) => setTimeout(resolve, POLL));
    }
  }
}
