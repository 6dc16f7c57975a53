// Every key of the settings file as a form, a table at a time, and the file itself as text.
import { make } from "./dom.js";
import { inputFor, inWords, row, typedValue } from "./fields.js";

const WHOLE_FILE = "";

/** A field on the form. `value` is what it holds now, and `edits` what would make the file say so. */
/** @typedef {{ node: HTMLElement, value(): Value, edits(path: Path): Edit[] }} Field */

let chosenTable = "geometry";

/** @param {string} dotted */
export function chooseTableOf(dotted) {
  chosenTable = dotted.split(".")[0];
}

/** @param {Desk} desk */
export function settingsTab(desk) {
  const options = [
    ...desk.form.tables.map((table) => [`${table.about.replace(/\.$/, "")} [${table.name}]`, table.name]),
    ["The whole file, as text", WHOLE_FILE],
  ];
  const choice = make(
    "select",
    { id: "table-choice", ariaLabel: "Group of settings" },
    ...options.map(([label, name]) => new Option(label, name, false, name === chosenTable)),
  );
  const holder = make("div", {});
  const show = () => {
    chosenTable = choice.value;
    const table = desk.form.tables.find((known) => known.name === chosenTable);
    holder.replaceChildren(table ? tableForm(desk, table) : textForm(desk));
  };
  choice.addEventListener("change", show);
  show();
  return [choice, holder];
}

/** @type {(content: HTMLElement, apply: () => void) => HTMLElement} */
function formOf(content, apply) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    apply();
  };
  return make(
    "form",
    { onsubmit },
    content,
    make("p", { className: "apply-bar" }, make("button", { className: "primary", id: "apply-settings" }, "Apply")),
  );
}

/** @param {Desk} desk */
function textForm(desk) {
  const text = make("textarea", {
    className: "whole-file",
    value: desk.state.settingsText,
    spellcheck: false,
    ariaLabel: desk.state.settingsName,
  });
  return formOf(text, () => desk.change("settings", { label: "Edited the settings file", text: text.value }));
}

/** @type {(desk: Desk, table: Key) => HTMLElement} */
function tableForm(desk, table) {
  const fieldFor = table.shape === "tables" ? labelledField : tableField;
  const field = fieldFor(table, desk.state.settings[table.name], table.name);
  return formOf(field.node, () => {
    const edits = field.edits([table.name]);
    if (edits.length > 0) {
      desk.decide(`Changed ${[...new Set(edits.map(({ path }) => path.slice(0, 2).join(".")))].join(", ")}`, edits);
    }
  });
}

/** @type {(key: Key, given: Value, dotted: string) => Field} */
function tableField(table, given, dotted) {
  const fields = table.keys.map((key) => ({
    key,
    ...labelledField(key, /** @type {Values | undefined} */ (given)?.[key.name], `${dotted}.${key.name}`),
  }));
  return {
    node: make("div", {}, ...fields.map((field) => field.node)),
    value: () => {
      const entries = fields.map((field) => [field.key.name, field.value()]).filter(([, value]) => value !== undefined);
      return entries.length === 0 ? undefined : Object.fromEntries(entries);
    },
    edits: (path) => fields.flatMap((field) => field.edits([...path, field.key.name])),
  };
}

/** @type {(key: Key, given: Value, dotted: string) => Field} */
function labelledField(key, given, dotted) {
  const field = { value: valueField, list: listField, names: namesField, table: tableField, tables: rowsField }[
    key.shape
  ](key, given, dotted);
  const isOneInput = key.shape === "value" || key.shape === "list";
  const title = make("span", {}, make("b", {}, inWords(key.name)), make("small", {}, key.about));
  const content = key.shape === "table" ? make("fieldset", { ariaLabel: inWords(key.name) }, field.node) : field.node;
  const node = make(
    isOneInput ? "label" : "div",
    { className: key.shape === "value" ? "field" : "field wide" },
    title,
    content,
  );
  node.dataset.setting = dotted;
  return { ...field, node };
}

/** @type {(key: Key, given: Value) => Field} */
function valueField(key, given) {
  const node = inputFor(key, given);
  const value = () => typedValue(key, node.value);
  return {
    node,
    value,
    edits: (path) => (node.value.trim() === String(given ?? "") ? [] : [{ op: "set", path, value: value() }]),
  };
}

/** @type {(key: Key, given: Value) => Field} */
function listField(key, given) {
  const before = /** @type {Value[]} */ (given ?? []);
  const node = make("textarea", {
    value: before.join("\n"),
    rows: Math.min(6, before.length + 1),
    placeholder: "One on each line",
    spellcheck: false,
  });
  const items = () => node.value.split("\n").flatMap((line) => typedValue(key, line) ?? []);
  /** @type {(path: Path) => Edit[]} */
  const edits = (path) => {
    const now = items();
    if (now.join("\n") === before.join("\n")) {
      return [];
    }
    // The order of numbers matters. Names are changed one by one, which keeps the comments between them.
    return key.type === "number"
      ? [{ op: "set", path, value: now }]
      : [
          { op: "drop", path, values: before.filter((item) => !now.includes(item)) },
          { op: "add", path, values: now },
        ];
  };
  return { node, value: () => (items().length === 0 ? undefined : items()), edits };
}

/** @type {(key: Key, given: Value) => Field} */
function namesField(key, given) {
  const before = new Map(Object.entries(given ?? {}));
  const list = make("div", { className: "entries" });
  /** @type {Set<() => [string, Value]>} */
  const entries = new Set();
  const addEntry = (/** @type {string} */ name, /** @type {Value} */ value) => {
    const nameBox = make("input", {
      type: "text",
      value: name,
      placeholder: "Name",
      ariaLabel: "Name",
      required: true,
    });
    const valueBox = Object.assign(inputFor(key, value, "Choose…"), { ariaLabel: "Value", required: true });
    const read = () => /** @type {[string, Value]} */ ([nameBox.value.trim(), typedValue(key, valueBox.value)]);
    const line = row(
      nameBox,
      valueBox,
      removeButton(() => entries.delete(read) && line.remove()),
    );
    entries.add(read);
    list.append(line);
    return nameBox;
  };
  before.forEach((value, name) => addEntry(name, value));
  const now = () => new Map([...entries].map((read) => read()));
  return {
    node: make(
      "div",
      {},
      list,
      addButton(key, () => addEntry("", undefined).focus()),
    ),
    value: () => (entries.size === 0 ? undefined : Object.fromEntries(now())),
    edits: (path) => {
      const after = now();
      const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
        (name) => String(before.get(name)) !== String(after.get(name)),
      );
      return changed.map((name) => ({ op: "set", path: [...path, name], value: after.get(name) }));
    },
  };
}

/** @type {(key: Key, given: Value, dotted: string) => Field} */
function rowsField(key, given, dotted) {
  const before = /** @type {Value[]} */ (given ?? []);
  const list = make("div", { className: "entries" });
  /**
   * Those of the file come first. One that was removed leaves a gap.
   * @type {(Field | null)[]}
   */
  const tables = [];
  const addRow = (/** @type {Value} */ values) => {
    const [field, place] = [tableField(key, values, dotted), tables.length];
    const box = make("fieldset", { ariaLabel: `${inWords(key.name)} ${place + 1}` }, field.node);
    box.append(
      removeButton(() => {
        tables[place] = null;
        box.remove();
      }),
    );
    tables.push(field);
    list.append(box);
    return box;
  };
  before.forEach(addRow);
  const valuesOf = (/** @type {typeof tables} */ fields) => fields.flatMap((field) => field?.value() ?? []);
  return {
    node: make(
      "div",
      {},
      list,
      addButton(key, () => addRow({}).querySelector("input")?.focus()),
    ),
    value: () => (valuesOf(tables).length === 0 ? undefined : valuesOf(tables)),
    edits: (path) => {
      const added = valuesOf(tables.slice(before.length));
      // From the last, so that a removal does not renumber those still to come.
      /** @type {Edit[]} */
      const changes = [...before.keys()]
        .reverse()
        .flatMap((place) => tables[place]?.edits([...path, place]) ?? [{ op: "remove", path: [...path, place] }]);
      return added.length === 0 ? changes : [...changes, { op: "add", path, values: added }];
    },
  };
}

/** @type {(key: Key, onclick: () => void) => HTMLElement} */
const addButton = (key, onclick) =>
  make("button", { type: "button", className: "add", ariaLabel: `Add to ${inWords(key.name)}`, onclick }, "Add");

/** @param {() => void} onclick */
const removeButton = (onclick) => make("button", { type: "button", className: "link", onclick }, "Remove");
