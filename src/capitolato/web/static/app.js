// The frame: navigation and language. What was typed lives in these objects, and nowhere else.

import { ask } from "./api.js";
import { Classify } from "./classify.js";
import { el, field, fill, LANGUAGES, page, select, t } from "./dom.js";
import { Editor } from "./editor.js";
import { Rules } from "./rules.js";

page.spec = await ask("page");
const { jobs } = page.spec;
const PAGES = {};
// The one job with no form of its own works from the programme that the Draft page edits.
for (const [name, job] of Object.entries(jobs))
  PAGES[name] = job.edits ? new Editor(name, job.edits, job.stem, job) : new Classify(PAGES.draft);
PAGES.rules = new Rules();
const regulationOf = (name) => jobs[name]?.regulation;
const authorities = [...new Set(Object.values(jobs).map((job) => job.regulation.split(" ")[0]))].join(" · ");

let wanted = new URLSearchParams(location.search).get("lang") ?? navigator.language.slice(0, 2);

function home() {
  const card = (name) =>
    el(
      "a",
      { href: `/${name}`, class: "card" },
      el("span", { class: "note" }, regulationOf(name) ?? authorities),
      el("h2", {}, t(`${name}_title`)),
      t(`${name}_about`),
    );
  return [
    el("p", { class: "lead" }, t("welcome")),
    el("div", { class: "cards" }, Object.keys(PAGES).map(card)),
  ];
}

function draw(focus = "main") {
  const name = location.pathname.slice(1);
  const languages = jobs[name]?.languages ?? ["it", "en"];
  page.lang = document.documentElement.lang = languages.includes(wanted) ? wanted : "en";
  history.replaceState(null, "", `?lang=${encodeURIComponent(wanted)}`);
  const title = name ? t(`${name}_title`) : t("tagline");
  document.title = `${title} · Capitolato`;
  const language = select(
    languages.map((lang) => [lang, LANGUAGES[lang]]),
    page.lang,
    (lang) => ((wanted = lang), draw("header select")),
  );
  const link = (key) => el("a", { href: `/${key}`, "aria-current": key === name && "page" }, t(key));
  fill(
    document.body,
    el("a", { href: "#main", class: "skip" }, t("skip")),
    el(
      "header",
      {},
      el("a", { href: "/", class: "brand" }, el("img", { src: "/static/icon.svg", alt: "" }), "Capitolato"),
      el("nav", { "aria-label": t("pages") }, Object.keys(PAGES).map(link)),
      field(t("language"), language),
    ),
    page.spec.overlay && el("p", { class: "overlay" }, t("overlay", { name: page.spec.overlay })),
    el(
      "main",
      { id: "main", tabindex: -1 },
      el("h1", {}, title, regulationOf(name) && el("small", {}, regulationOf(name))),
      name ? PAGES[name].draw(() => draw()) : home(),
    ),
    el("footer", {}, t("footer", page.spec)),
  );
  if (focus) document.querySelector(focus).focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='/'], a.skip");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.matches(".skip")) return document.querySelector("main").focus();
  history.pushState(null, "", link.pathname);
  draw();
  scrollTo(0, 0);
});
addEventListener("popstate", () => draw());
addEventListener(
  "beforeunload",
  (event) => Object.values(PAGES).some((view) => view.dirty) && event.preventDefault(),
);
// A file dropped beside its place must not replace the page.
for (const type of ["dragover", "drop"])
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());

draw(null);
