// Where the command line names a key or an option, the page names its field, and links to it.
// `find(key, near)` gives the field's `caption` and `go`, or nothing. `near` is the key that a message is about.

import { el, page, say, t } from "./dom.js";

const SETTING = /'(?<setting>[a-z_.]+): (?<to>[^']+)'/;
const OPTION =
  /(?<![\w-])(?<option>--[a-z]+(?:-[a-z]+)*)(?: (?<column>[a-z_]+)=(?:"(?<named>[^"]+)"|(?<letter>[A-Z]{1,2})\b)?)?/;
const KEY =
  /(?<![\w'./\\-])(?<key>[a-z][a-z\d]*(?:\[\d+\])?(?:[._][a-z\d]+(?:\[\d+\])?)+)(?![\w'/-]|\.\w)(?:: (?<word>[a-z]+)\b)?/;
const NAMED = new RegExp([SETTING, OPTION, KEY].map((each) => each.source).join("|"), "g");

// The field is looked for again at the click, since the form may have been drawn again.
export function link(text, target) {
  const onclick = (event) => (event.preventDefault(), target()?.go());
  return el("a", { href: "#main", onclick }, text);
}

export const office = (caption = t("office")) => ({ caption, go: () => page.visit("office") });

export function linked(text, find, near = "") {
  const parts = [];
  let done = 0;
  for (const { 0: whole, index, groups } of text.matchAll(NAMED)) {
    // Advice about a column gives its role, and often its header or letter, which is then what it is near.
    const [role, header] = [groups.column, groups.named ?? groups.letter];
    const key = role ? `column.${role}` : (groups.setting ?? groups.option ?? groups.key);
    const target = () => (key === "--rules" ? office() : find(key, header ?? near));
    const found = target();
    if (!found) continue;
    const name = t("quoted", { name: found.caption });
    const value = groups.to ?? groups.word;
    const options = found.spec?.options ?? {};
    const worded = Object.hasOwn(options, value) ? say(options[value]) : value;
    parts.push(text.slice(done, index), found.go ? link(name, target) : name);
    parts.push(role ? " = " : groups.to ? ` = ${worded}` : value && `: ${worded}`);
    parts.push(header && t("quoted", { name: header }));
    done = index + whole.length;
  }
  return [...parts, text.slice(done)].filter(Boolean);
}

// Links the keys in a document's text, and each cell that says which keys settle it.
export function linkAll(root, find) {
  const texts = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const node of texts) {
    const parts = linked(node.data, find);
    if (parts.length > 1 || parts[0] !== node.data) node.replaceWith(...parts);
  }
  for (const cell of root.querySelectorAll("[data-keys]")) {
    const links = cell.dataset.keys
      .split(" ")
      .filter((key) => key !== "$blank")
      .map((key) => {
        const target = () => (key === "$clause" ? office(t("paste_clauses")) : find(key, "", true));
        const found = target();
        return found?.go ? link(found.caption, target) : (found?.caption ?? key);
      });
    cell.prepend(...links.flatMap((each, n) => [each, n + 1 < links.length ? " / " : " – "]));
  }
  return root;
}
