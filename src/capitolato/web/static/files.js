// The user's files: held in memory, chosen, listed and saved.

import { ask } from "./api.js";
import { button, el, field, fill, note, page, t, uid } from "./dom.js";

// Larger files would not fit in the tab's storage.
const MOST_KEPT = 3e6;

export function save(blob, name = blob.name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A copy in memory: a browser refuses to send a file that Excel has saved again since it was chosen.
export async function hold(blob, name = blob.name) {
  if (blob.size > page.spec.max_upload) return Object.assign(blob, { id: uid() });
  const buffer = await blob.arrayBuffer().catch(() => alert(t("unreadable", { name })));
  if (!buffer) return null;
  const encoded = blob.size <= MOST_KEPT ? encode(new Uint8Array(buffer)) : null;
  return Object.assign(new File([buffer], name), { id: uid(), encoded });
}

function encode(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

// With no content it stands for a file that a reload lost, which no request leaves out in silence.
export function restored(name, encoded) {
  const bytes = Uint8Array.from(atob(encoded ?? ""), (letter) => letter.charCodeAt(0));
  return Object.assign(new File([bytes], name), { id: uid(), encoded, lost: encoded == null });
}

export const examples = (names) =>
  Promise.all(names.map(async (name) => hold(await ask("example", null, { name }), name)));

export async function sameBytes(one, other) {
  if (one.size !== other.size) return false;
  const [a, b] = [new Uint8Array(await one.arrayBuffer()), new Uint8Array(await other.arrayBuffer())];
  return a.every((byte, n) => byte === b[n]);
}

// The files held and those added, or nothing if the user will not have a namesake replaced.
export async function joined(held, added) {
  const files = new Map(held.map((file) => [file.name, file]));
  for (const file of added) {
    const old = files.get(file.name);
    if (old && !old.lost && !(await sameBytes(old, file)) && !confirm(t("replace", file))) return null;
    files.set(file.name, file);
  }
  return [...files.values()];
}

export async function holdAll(list, take) {
  const files = await Promise.all([...list].map((file) => hold(file)));
  if (files.length && files.every(Boolean)) await take(files);
}

export function chooser(text, take, attributes = {}) {
  const input = el("input", { type: "file", hidden: true, ...attributes });
  input.addEventListener("change", () => {
    const chosen = [...input.files];
    input.value = "";
    holdAll(chosen, take);
  });
  return Object.assign(
    button(text, () => input.click()),
    { input },
  );
}

// `listed` gives what is there: files, which a click downloads, or words. `remove` gets one of them.
export function fileField(label, { listed, take, remove, hint, multiple, accept, about }) {
  const shown = el("ul", { class: "files" });
  const item = (each) => {
    const name = each.name ?? each;
    const gone = () => (remove(each), update(), control.focus());
    return el(
      "li",
      {},
      each.lost
        ? t("to_attach", { name })
        : each.name
          ? button(name, () => save(each), { class: "quiet", title: t("download") })
          : name,
      button(t("remove"), gone, { class: "quiet", "aria-label": `${t("remove")}: ${name}` }),
    );
  };
  const update = () => fill(shown, listed().length ? listed().map(item) : el("li", {}, t("no_file")));
  const added = async (files) => (await take(files), update());
  const control = chooser(t("choose"), added, { multiple, accept });
  update();
  const node = field(label, control, {
    wide: true,
    about,
    after: [control.input, shown, hint && note(hint)],
  });
  return Object.assign(node, { update, added });
}
