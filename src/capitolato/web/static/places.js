// Finds the field of a form that a problem, a key or an option is about.

import { basename } from "./attachments.js";
import { get, unnumbered, within } from "./data.js";

// The field of a problem's file, of its key, of the nearest key above it, or the first below it.
export function fieldOf(form, { key, file, where, missing }) {
  const shown = [...form.shown];
  if (file) {
    const named = (node) => node.spec.type === "file" && get(form.model.data, node.path);
    const stem = (name) => typeof name === "string" && basename(name).replace(/\.\w+$/, "");
    const [exact, aside] = [
      (name) => typeof name === "string" && basename(name) === file,
      (name) => stem(name) === stem(file),
    ];
    return (
      [exact, aside].map((test) => shown.find(([, node]) => [named(node)].flat().some(test))?.[1]).find(Boolean) ??
      shown.find(([, node]) => node.spec.brings && named(node))?.[1]
    );
  }
  if (where?.startsWith("--")) return find(form, where);
  const found =
    shown.find(([name, node]) => name === key || (missing && node.spec.instead_of === key)) ??
    shown.find(([name, node]) => within(key, name) && !node.spec.fields);
  const table = shown.find(([name, node]) => node.rowOf && key.startsWith(`${name}[`));
  return found?.[1] ?? table?.[1].rowOf(key) ?? shown.find(([name]) => within(name, key))?.[1];
}

// A message may name a key with no item's number, or by its last part, or as an option.
// A `loose` key may also stand for a whole group. Of several fields, the nearest wins, and then an empty one.
export function find(form, named, near = "", loose = false) {
  const key = named.replace(/^--/, "").replaceAll("-", "_");
  const tests = [
    (name) => name === key,
    (name) => unnumbered(name) === key,
    (name) => unnumbered(name).endsWith(`.${key}`),
    ...(loose
      ? [(name) => within(unnumbered(name), key), (name) => name.endsWith(`.${key.split(".").pop()}`)]
      : []),
  ];
  const shared = (name) => [...name, ""].findIndex((letter, n) => letter !== near[n]);
  const rank = ([name, node]) =>
    2 * (near ? shared(name) : 0) + Number(get(form.model.data, node.path) == null);
  for (const test of tests) {
    const [best] = [...form.shown].filter(([name]) => test(name)).sort((a, b) => rank(b) - rank(a));
    if (best) return best[1];
  }
  // A field that another choice hides can be named, though not reached.
  const hidden = [...form.fields].find(([name]) => tests.some((test) => test(name)))?.[1];
  return hidden && { caption: hidden.caption, spec: hidden.spec };
}
