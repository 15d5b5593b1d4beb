// The fields in which the office describes a delivery or a condition, with their labels and help.

import { help, page, say, t } from "./dom.js";

const specOf = (key) => page.spec.delivery[key.replace("column.", "")];

export function labelOf(key) {
  const name = specOf(key) ? say(specOf(key).label) : key.replace("column.", "");
  return key.startsWith("column.") ? t("column", { name }) : name;
}

export const about = (key) => help(specOf(key), "dgaa");

export const vocabularies = () => [
  ["", t("unstated")],
  ...Object.entries(specOf("vocabulary").options).map(([key, words]) => [key, say(words)]),
];
