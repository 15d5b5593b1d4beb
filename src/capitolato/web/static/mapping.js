// What each column of a delivery was taken for. The reviewer corrects a role by choosing another.

import { button, el, field, fill, note, select, t, table } from "./dom.js";
import { read as readLayout } from "./layout.js";
import { labelOf } from "./statements.js";

const ROLE = "role.";
// A refusal's question names a column the other way round: the key is the role, and the value its header.
const COLUMN = "column.";
const ONE_COLUMN = [
  "id",
  "description",
  "system",
  "phase",
  "severity",
  "probability",
  "index",
  "system_loss",
  "software",
];
// These are three ways of stating one fact, which one column holds.
const FAIL_SAFE = ["single_failure", "fail_safe", "cut_set_order"];
const MOST_TABLES = 5;

// A header may hold characters that the name of a request's field cannot.
export const asSent = (choices) =>
  Object.entries(choices).map(([key, value]) => [encodeURIComponent(key), value]);

export const rolesIn = (choices) => Object.entries(choices).filter(([key]) => key.startsWith(ROLE));

// The roles that no other column of a table can have once one has this.
const rivalsOf = (role) =>
  FAIL_SAFE.includes(role) ? FAIL_SAFE : ONE_COLUMN.filter((each) => each === role);

const sameName = (one, other) => {
  const key = (name) => name.trim().replace(/\s+/g, " ").toLowerCase();
  return key(one) === key(other);
};

export class Mapping {
  constructor(delivery) {
    Object.assign(this, { delivery, state: delivery.state, names: delivery.criteria.roles });
    // The opened layout's file, and the roles that it gives.
    this.layout = { file: undefined, roles: {} };
    this.stated = el("div", { class: "grid stated" });
  }

  // The mapping of the last verdict on these tables, which a refusal leaves standing.
  get tables() {
    const { mapped, files } = this.state;
    return mapped?.files === String(files.table.map(({ name }) => name)) ? mapped.tables : [];
  }

  set tables(tables) {
    this.state.mapped = { files: String(this.state.files.table.map(({ name }) => name)), tables };
  }

  draw() {
    return el(
      "div",
      { class: "document mapping" },
      note(t("mapping_about")),
      this.saving(),
      this.tables.map((mapping) => this.table(mapping)),
    );
  }

  // A `refusal`, with the means to change back a choice that may have caused it.
  around(refusal) {
    const stated = rolesIn(this.state.choices).length + this.state.files.layout.length > 0;
    if (!stated || !this.tables.length) return refusal;
    const last = this.state.lastCorrected;
    const show = button(t("show_mapping"), () => this.show(last), { class: "quiet" });
    const corrected = Object.hasOwn(this.state.choices, ROLE + last);
    return [
      corrected && el("p", { class: "flag" }, t("refused_after", { name: last }), " ", show),
      refusal,
      el("h2", {}, t("mapping_refused")),
      el(
        "div",
        { class: "document mapping" },
        this.tables.map((mapping) => this.table(mapping)),
      ),
    ];
  }

  saving() {
    const [keep, mark] = this.delivery.layoutButtons();
    const { heading } = this.state;
    const oninput = ({ target }) => (heading.contractor = target.value.trim());
    const value = heading.contractor ?? this.layout.contractor;
    const name = el("input", { value, oninput, autocomplete: "off", "data-focus": "contractor" });
    // The bar is there from the start, so that the first choice does not move the table.
    const idle = button(t("save_layout"), () => {}, { disabled: true });
    return el("div", { class: "bar" }, field(labelOf("contractor"), name), keep || idle, mark);
  }

  table({ tables, kind, columns }) {
    const rest = tables.length - MOST_TABLES;
    const title = [tables.slice(0, MOST_TABLES).join(", "), rest > 0 && ` ${t("more_ids", { n: rest })}`];
    const head = ["column_head", "samples", "role", "role_reason"].map((key) => t(key));
    return [
      el("h3", {}, title),
      kind === "facts" && note(t("facts_table")),
      table(
        head,
        columns.map((column) => this.row(column, columns, tables[0])),
      ),
    ];
  }

  row(column, columns, tableName) {
    const { letter, header, name, samples, role, reason } = column;
    const chosen = this.state.choices[ROLE + name];
    const control = select(Object.entries(this.names), chosen ?? role, (to) =>
      this.correct(name, to, columns),
    );
    control.setAttribute("aria-label", t("role_of", { name }));
    Object.assign(control.dataset, { focus: `${tableName}/${letter}`, name, letter });
    const action = (words, onclick) =>
      button(words, onclick, {
        class: "quiet",
        "aria-label": `${words}: ${name}`,
        "data-focus": control.dataset.focus,
      });
    const restore = action(t("restore_role"), () => this.retract(ROLE + name, name));
    // A list cannot be set to the role that it shows, yet saying so settles a doubt about a unit or a rival.
    const rivalled = columns.some((c) => c !== column && rivalsOf(role).includes(c.role));
    const affirm =
      (role === "probability" || rivalled) &&
      action(t("confirm_role"), () => this.correct(name, role, columns));
    const sample = (text) => el("li", { class: "clamped", title: text }, text);
    return [
      el("th", { scope: "row" }, el("span", { class: "letter" }, letter), " ", header),
      el("ul", {}, samples.map(sample)),
      control,
      el(
        "td",
        { class: chosen && "chosen" },
        chosen ? [t("your_choice"), " ", restore] : [reason, " ", affirm],
      ),
    ];
  }

  // `columns` are those of the same table, where a role that one column holds passes to this one.
  correct(name, role, columns = []) {
    const { delivery, state } = this;
    const step = t("role_change", { name });
    // The arrow keys pass through other roles on their way, and those must leave no trace.
    const last = delivery.memory.undone?.at(-1);
    if (last?.name === step && last.after === JSON.stringify(state.choices)) {
      state.choices = { ...last.state.choices };
    } else delivery.remember(step);
    for (const other of columns) this.take(rivalsOf(role), other.name);
    for (const [key, value] of Object.entries(state.choices)) {
      if (key.startsWith(COLUMN) && sameName(value, name)) delete state.choices[key];
    }
    state.choices[ROLE + name] = role;
    Object.assign(state, { corrected: true, lastCorrected: name });
    delivery.memory.undone.at(-1).after = JSON.stringify(state.choices);
    delivery.run();
  }

  // Takes these roles from a column that was stated to have one. What a layout states can only be overruled.
  take(roles, name) {
    const { choices } = this.state;
    if (roles.includes(choices[ROLE + name])) delete choices[ROLE + name];
    for (const role of roles) if (sameName(choices[COLUMN + role] ?? "", name)) delete choices[COLUMN + role];
    const kept = Object.entries(this.layout.roles).find(([each]) => sameName(each, name))?.[1];
    if (roles.includes(kept)) choices[ROLE + name] ??= "other";
  }

  retract(key, name) {
    this.delivery.remember(t("role_change", { name }));
    delete this.state.choices[key];
    this.state.corrected = rolesIn(this.state.choices).length > 0;
    this.delivery.run();
  }

  // Lists, beside the delivery's files, every role that the reviewer or the layout states.
  async showStated() {
    const [file] = this.state.files.layout;
    if (file !== this.layout.file) {
      const layout = (this.layout = { file, roles: {} });
      // The verdict itself says what is wrong with a layout that cannot be read.
      const { roles, columns, contractor } = await readLayout(this.state).catch(() => ({}));
      const named = Object.entries(columns ?? {}).map(([role, name]) => [name, role]);
      Object.assign(layout, { contractor, roles: { ...Object.fromEntries(named), ...roles } });
    }
    const items = this.statedItems();
    const show = button(t("show_mapping"), () => this.show(), { class: "quiet" });
    fill(
      this.stated,
      items.length > 0 && el("ul", { class: "files" }, items),
      this.tables.length > 0 ? show : (this.byHand ??= this.byHandForm()),
    );
    if (items.length) this.stated.closest("details")?.setAttribute("open", "");
  }

  statedItems() {
    const { choices } = this.state;
    const item = (name, role, after) => {
      const words = `${t("quoted", { name: name === "none" ? t("no_column") : name })}: ${this.names[role] ?? role}`;
      return el("li", {}, el("span", {}, words), after);
    };
    const own = (key, name, role) => {
      const attributes = { class: "quiet", "aria-label": `${t("remove")}: ${name}` };
      return item(
        name,
        role,
        button(t("remove"), () => this.retract(key, name), attributes),
      );
    };
    const kept = Object.entries(this.layout.roles).filter(([name]) => !choices[ROLE + name]);
    const asked = Object.entries(choices).filter(([key, name]) => key.startsWith(COLUMN) && name);
    return [
      ...kept.map(([name, role]) => item(name, role, el("i", {}, t("from_layout")))),
      ...asked.map(([key, name]) => own(key, name, key.slice(COLUMN.length))),
      ...rolesIn(choices).map(([key, role]) => own(key, key.slice(ROLE.length), role)),
    ];
  }

  // Until a table has been read there are no columns to choose from, so one is named by typing.
  byHandForm() {
    const name = el("input", { required: true, pattern: ".*\\S.*", autocomplete: "off" });
    const role = select([["", "–"], ...Object.entries(this.names)], "", () => {});
    role.required = true;
    const onsubmit = (event) => {
      event.preventDefault();
      const others = rolesIn(this.state.choices).map(([key]) => ({ name: key.slice(ROLE.length) }));
      this.correct(name.value.trim(), role.value, others);
      event.target.reset();
    };
    return el(
      "form",
      { class: "grid", onsubmit },
      note(t("by_hand")),
      field(t("header_or_letter"), name, { wide: true }),
      field(t("role"), role, { wide: true }),
      el("div", { class: "bar" }, el("button", {}, t("add"))),
    );
  }

  // Where the page does what the command line's `--role` and `--column` do.
  find(key, name) {
    const role = key.startsWith(COLUMN) && this.names[key.slice(COLUMN.length)];
    if (!role && !["--role", "--column"].includes(key)) return null;
    return { caption: role ? t("column", { name: role }) : t("columns"), go: () => this.show(name) };
  }

  // Goes to where a role is chosen: to the column with that header or letter, if there is one.
  show(name = "") {
    const { node } = this.delivery.result;
    this.delivery.showTab("mapping");
    const controls = [".mapping select", ".problems select"].flatMap((each) => [
      ...node.querySelectorAll(each),
    ]);
    const by = (key) => controls.find(({ dataset }) => dataset[key] === name);
    const control = by("name") ?? by("letter") ?? controls[0];
    if (!control) this.stated.closest("details").open = true;
    const target = control ?? this.stated.querySelector("input");
    target?.scrollIntoView({ block: "center" });
    target?.focus({ preventScroll: true });
  }
}
