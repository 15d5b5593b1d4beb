// The files that a form's data names.

import { get, set } from "./data.js";
import { say, t } from "./dom.js";
import { fileField, sameBytes } from "./files.js";

const MAIN_FILE = /\.(shp|tiff?|gpkg|zip|geojson|json)$/i;
const YAML = /\.ya?ml$/i;
const SIDE_FILE = /\.(shx|dbf|prj|cpg)$/i;
export const basename = (name) => name.split(/[\\/]/).pop();
const stem = (name) => basename(name).split(".")[0];

// Files that are chosen together, and replace those that were there.
function several(form, spec, path) {
  const { data, attachments } = form.model;
  const names = () => [get(data, path) ?? []].flat();
  const take = (files) => {
    files.forEach((file) => attachments.set(file.name, file));
    set(data, path, [...new Set(files.map((file) => file.name))]);
    form.on.changed();
  };
  const remove = ({ name }) => {
    const rest = names().filter((each) => each !== name);
    if (!rest.length) return form.remove(path, name);
    set(data, path, rest);
    form.on.changed();
  };
  return fileField(say(spec.label), {
    listed: () => names().map((name) => attachments.get(name) ?? { name, lost: true }),
    take,
    remove,
    hint: spec.hint,
    multiple: true,
    about: form.about(spec),
  });
}

export function attachment(form, spec, path) {
  if (spec.many) return several(form, spec, path);
  const { data, attachments } = form.model;
  const listed = () => {
    const name = get(data, path);
    if (typeof name !== "string") return name ? [t("in_file")] : [];
    const brought = spec.brings ? (form.model.brought ?? []).map((each) => attachments.get(each)) : [];
    return [attachments.get(basename(name)) ?? t("to_attach", { name }), ...brought.filter(Boolean)];
  };
  const take = async (files) => {
    const old = get(data, path);
    const was = typeof old === "string" ? basename(old) : null;
    const mains = files.filter((file) => !SIDE_FILE.test(file.name));
    const main = mains.find((file) => MAIN_FILE.test(file.name)) ?? mains[0];
    // Only one is read, so the others would be left out in silence.
    if (mains.some((file) => stem(file.name) !== stem(main.name))) return alert(t("one_file"));
    const held = main && attachments.get(main.name);
    const shared =
      held &&
      !held.lost &&
      uses(form.model, main.name) + Number(Boolean(form.model.brought?.includes(main.name))) >
        Number(was === main.name);
    if (shared && !(await sameBytes(held, main))) return alert(t("same_name", main));
    // A new Shapefile must not be read with an earlier one's table or reference system.
    for (const name of attachments.keys()) {
      if (/\.shp$/i.test(main?.name) && SIDE_FILE.test(name) && stem(name) === stem(main.name))
        attachments.delete(name);
    }
    files.forEach((file) => attachments.set(file.name, file));
    // Side files join the file that is there. An opened file's folder stays, for the saved file to find it.
    const { name } = main ?? files[0];
    const stays = was && (main ? was === name : stem(was) === stem(name));
    if (!stays) set(data, path, name);
    form.on.changed();
    // What was said of one file would be printed of the other.
    const stale = was && !stays && spec.described_by && form.fields.get(spec.described_by);
    if (stale && get(data, stale.path) != null) form.remove(stale.path, stale.caption, path);
  };
  // A YAML file comes with those that it names.
  const takeAll = async (files) => {
    const [mains, others] = [
      files.filter(({ name }) => YAML.test(name)),
      files.filter(({ name }) => !YAML.test(name)),
    ];
    if (mains.length > 1) return alert(t("one_file"));
    const used = named(form).map(stem);
    for (const file of others) {
      const held = used.includes(stem(file.name)) && attachments.get(file.name);
      if (held && !held.lost && !(await sameBytes(held, file))) return alert(t("same_name", file));
    }
    others.forEach((file) => attachments.set(file.name, file));
    const before = mains.length ? [] : (form.model.brought ?? []);
    form.model.brought = [...new Set([...before, ...others.map(({ name }) => name)])];
    return mains.length ? take(mains) : form.on.changed();
  };
  const remove = (file) => {
    if (!spec.brings || !form.model.brought?.includes(file.name))
      return form.remove(path, file.name ?? say(spec.label));
    form.model.brought = form.model.brought.filter((name) => name !== file.name);
    form.on.changed();
  };
  return fileField(say(spec.label), {
    listed,
    take: spec.brings ? takeAll : take,
    remove,
    hint: spec.hint,
    multiple: true,
    about: form.about(spec),
  });
}

// How many values name a file, the parked ones included.
function uses({ data, parked }, name) {
  const count = (node) =>
    typeof node === "string"
      ? Number(basename(node) === name)
      : Object.values(node ?? {}).reduce((sum, inner) => sum + count(inner), 0);
  return count([data, ...parked.values()]);
}

const named = (form) =>
  [...form.fields.values()]
    .flatMap((node) => node.spec.type === "file" && get(form.model.data, node.path))
    .filter((name) => typeof name === "string");

// The attachments that the data names, with their side files.
export function attached(form) {
  const stems = [...named(form), ...(form.model.brought ?? [])].map(stem);
  return [...form.model.attachments.values()].filter((file) => stems.includes(stem(file.name)));
}

// A browser gives no folders, so one attachment would answer for two files of one name.
export const namesake = (form) =>
  [...new Set(named(form))].map(basename).find((name, n, all) => all.indexOf(name) !== n);
