// A file's data, reached by paths such as ["zones", 0, "time"].

// In a key, as the server names it, items are counted from 1.
export const pathOf = (key) =>
  key.split(/\.|(?=\[)/).map((part) => (part.startsWith("[") ? part.slice(1, -1) - 1 : part));

export const keyOf = (path) =>
  path
    .map((part) => (typeof part === "number" ? `[${part + 1}]` : `.${part}`))
    .join("")
    .slice(1);

export const unnumbered = (key) => key.replace(/\[\d+\]/g, "");

export const within = (inner, outer) =>
  inner === outer || inner.startsWith(`${outer}.`) || inner.startsWith(`${outer}[`);

export const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export const get = (data, path) =>
  path.reduce((node, part) => (typeof node === "object" ? node?.[part] : undefined), data);

// An empty value removes its key, and any mapping that this leaves empty.
export function set(data, [part, ...rest], value) {
  if (rest.length) {
    if (typeof data[part] !== "object" || data[part] === null) data[part] = {};
    set(data[part], rest, value);
    if (!Array.isArray(data) && !Object.keys(data[part]).length) delete data[part];
  } else if (value === undefined || value === "" || value?.length === 0) delete data[part];
  else data[part] = value;
}

const FLAGS = { true: "yes", sì: "yes", si: "yes", sim: "yes", false: "no", não: "no", nao: "no" };

// A word as the server reads it.
export function word(value) {
  const plain = String(value ?? "")
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
  return Object.hasOwn(FLAGS, plain) ? FLAGS[plain] : plain;
}

export function* leaves(node, path = []) {
  if (node === null) return;
  if (typeof node !== "object") return yield keyOf(path);
  for (const [part, value] of Object.entries(node))
    yield* leaves(value, [...path, Array.isArray(node) ? Number(part) : part]);
}
