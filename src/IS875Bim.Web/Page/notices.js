// The warnings and assumptions, each with the control that settles it.
import { acceptanceOf } from "./accept.js";
import { make } from "./dom.js";
import {
  control,
  counted,
  inputFor,
  inWords,
  keyAt,
  row,
  rows,
  showButton,
  shownValue,
  typedValue,
  valueAt,
} from "./fields.js";
import { nameControl } from "./names.js";

/** More names than this are better settled in their own tab. */
const MOST_NAMES = 4;

/**
 * What a setting does, in the words of its control. Any other is called by its key.
 * @type {Record<string, string | undefined>}
 */
const CONTROL_LABELS = {
  "dead.elements": "Made of",
  "dead.element_area_weights": "Weight, kN/m²",
  "dead.element_line_weights": "Weight, kN/m",
  "dead.thicknesses": "Thickness, m",
  "dead.fill_depths": "Depth of fill, m",
  "dead.finishes": "Add finishes…",
  "dead.tanks": "Add a tank…",
  "imposed.elements": "Used as",
  "imposed.general": "Used as",
  "imposed.roof_access": "Roofs have access",
  "geometry.kinds": "Really is",
  "geometry.ground_level": "Ground level, m",
  "geometry.north": "North, degrees",
  "geometry.cpi": "Cpi, ±",
  "geometry.length": "Length l, m",
  "geometry.width": "Width w, m",
  "geometry.exclude": "Leave out",
  "geometry.exterior": "Take as exterior",
  "openings.sealed": "Seal",
  "openings.open": "Count as open",
  "special.soil_unit_weight": "Soil, kN/m³",
  "special.friction_angle": "Friction angle, °",
  "special.water_table_depth": "Water table depth, m",
  "take_down.suspended_slabs": "Take as suspended",
  "take_down.bearing_walls": "Take as bearing",
  "take_down.non_bearing_walls": "Take as not bearing",
};

/** @param {string} setting */
const labelOf = (setting) => CONTROL_LABELS[setting] ?? inWords(setting.split(".").at(-1) ?? "");

/** @param {Desk} desk */
export function noticesTab(desk) {
  const { notices } = desk.state;
  const warnings = notices.filter((notice) => notice.isWarning);
  const accepted = notices.filter((notice) => notice.isAccepted);
  const others = notices.filter((notice) => !notice.isWarning && !notice.isAccepted);
  const assumptions = others.filter((notice) => notice.stake || notice.settings.length > 0);
  const notes = others.filter((notice) => !assumptions.includes(notice));
  const cards = (/** @type {Notice[]} */ listed) =>
    make("ol", { className: "cards" }, ...listed.map((notice) => card(desk, notice)));
  return [
    ...(warnings.length > 0
      ? [make("h3", {}, `${counted(warnings.length, "warning")} to settle before you sign`), cards(warnings)]
      : [make("p", { className: "all-clear" }, "No warning is open.")]),
    ...(accepted.length > 0 ? [make("h3", {}, counted(accepted.length, "accepted warning")), cards(accepted)] : []),
    ...(assumptions.length > 0 ? [make("h3", {}, counted(assumptions.length, "assumption")), cards(assumptions)] : []),
    ...(notes.length > 0
      ? [make("details", {}, make("summary", {}, counted(notes.length, "note")), cards(notes))]
      : []),
  ];
}

/** @type {(desk: Desk, notice: Notice) => HTMLElement} */
function card(desk, notice) {
  const heading = [
    ...(notice.stake ? [make("b", { className: "stake", title: "The load that rests on this" }, notice.stake)] : []),
    ...(notice.forArchitect ? [make("small", {}, "The architect can fix this")] : []),
    showButton(desk, notice.elements, `Show ${notice.subjects}`),
  ];
  const item = make(
    "li",
    { className: notice.isWarning ? "warning" : "" },
    make("header", {}, ...heading),
    make("p", {}, notice.message),
    ...(notice.rows.length > 0 ? rowsOf(desk, notice) : [settling(desk, notice)]),
    ...acceptanceOf(desk, notice),
  );
  item.dataset.code = notice.code;
  item.querySelector("header button")?.addEventListener("click", () => desk.colourBy(notice.colouring));
  return item;
}

/** @param {Notice} part */
const inBrief = ({ stake, assumed, message }) => (stake && assumed ? `${stake}, taken as ${assumed}` : message);

/**
 * The table of a warning that has several rows: the heaviest in view, and the rest folded.
 * @type {(desk: Desk, notice: Notice) => HTMLElement[]}
 */
function rowsOf(desk, notice) {
  const lines = notice.rows.map((part) => [
    row(
      make("small", { className: "grow" }, inBrief(part)),
      showButton(desk, part.elements, `Show ${part.subjects}`),
    ),
    settling(desk, part),
  ]);
  const rest = lines.slice(MOST_NAMES);
  return [
    rows(lines.slice(0, MOST_NAMES)),
    ...(rest.length > 0 ? [make("details", {}, make("summary", {}, `${rest.length} more`), rows(rest))] : []),
  ];
}

/**
 * The controls that settle a notice.
 * @type {(desk: Desk, notice: Notice) => HTMLElement}
 */
function settling(desk, notice) {
  const controls = make("div", {}, ...controlsOf(desk, notice));
  if (notice.isNameShared) {
    controls.append(make("small", {}, "Other elements of this name are taken differently. A choice here changes all."));
  } else {
    offerToConfirm(desk, notice, controls);
  }
  return controls;
}

/** @type {(desk: Desk, notice: Notice) => HTMLElement[]} */
function controlsOf(desk, notice) {
  const [setting] = notice.settings;
  if (!setting) {
    return [];
  }
  const key = keyAt(desk.form, setting);
  if (key?.shape === "value") {
    return [...unitsOf(setting, key), valuesControl(desk, notice.settings)];
  }
  if (key?.shape === "names" && notice.names?.length === 0) {
    return [formButton(desk, setting)];
  }
  if (key?.shape === "names" && notice.names) {
    const more = notice.names.length - MOST_NAMES;
    const controls = notice.names.slice(0, MOST_NAMES).map((name) => nameControl(desk, setting, name));
    return [...unitsOf(setting, key), ...controls, ...(more > 0 ? [formButton(desk, setting, `${more} more…`)] : [])];
  }
  if (key?.shape === "names" && notice.elements.length > 0) {
    return [...unitsOf(setting, key), ...groupControls(desk, setting, notice)];
  }
  if (key?.shape === "list" && key.type === "text" && notice.elements.length > 0) {
    return [listButton(desk, setting, notice.elements)];
  }
  return [formButton(desk, setting, key?.shape === "tables" ? CONTROL_LABELS[setting] : undefined)];
}

/**
 * No number is asked for without its unit: where the label has none, the key's own description gives it.
 * @type {(setting: string, key: Key) => HTMLElement[]}
 */
function unitsOf(setting, key) {
  return key.type === "number" && !CONTROL_LABELS[setting] ? [make("small", { className: "about" }, key.about)] : [];
}

/**
 * Where something was assumed, the lists start at that, so that one press confirms it.
 * @type {(desk: Desk, notice: Notice, item: HTMLElement) => void}
 */
function offerToConfirm(desk, notice, item) {
  const key = keyAt(desk.form, notice.settings[0] ?? "");
  const offer = key?.choices.find(({ meaning }) => meaning && meaning === notice.assumed);
  const assumed = notice.asksForChoice ? key?.usual : offer?.value;
  if (!assumed) {
    return;
  }
  for (const form of item.querySelectorAll("form")) {
    const input = /** @type {HTMLSelectElement | HTMLInputElement | null} */ (form.querySelector("select, input"));
    const button = form.querySelector("button");
    if (input?.value === "" && button) {
      input.value = assumed;
      Object.assign(button, { disabled: false, textContent: "Confirm" });
    }
  }
}

/**
 * A control for each type of element, and one for all the rarer types together.
 * @type {(desk: Desk, setting: string, notice: Notice) => HTMLElement[]}
 */
function groupControls(desk, setting, { groups, elements }) {
  if (groups.length < 2) {
    return [elementsControl(desk, setting, () => elements)];
  }
  const rest = { name: "Other types", elements: groups.slice(MOST_NAMES - 1).flatMap((group) => group.elements) };
  const listed = groups.length > MOST_NAMES ? [...groups.slice(0, MOST_NAMES - 1), rest] : groups;
  return listed.flatMap((group) => {
    const heading = row(
      make("span", { className: "grow" }, group.name),
      showButton(desk, group.elements, `Show ${group.elements.length}`),
    );
    const form = elementsControl(desk, setting, () => group.elements);
    form.ariaLabel = group.name;
    return [heading, form];
  });
}

/**
 * Plain values, applied together.
 * @type {(desk: Desk, settings: string[]) => HTMLElement}
 */
function valuesControl(desk, settings) {
  const fields = settings.flatMap((setting) => {
    const [key, path] = [keyAt(desk.form, setting), setting.split(".")];
    return key?.shape === "value"
      ? [
          {
            key,
            path,
            label: labelOf(setting),
            about: key.about,
            input: inputFor(key, valueAt(desk.state.settings, path)),
          },
        ]
      : [];
  });
  return control(fields, () =>
    desk.decide(
      fields.map(({ label, input }) => `${label}: ${shownValue(input) || "not given"}`).join("; "),
      fields.map(({ key, path, input }) => ({ op: "set", path, value: typedValue(key, input.value) })),
    ),
  );
}

/**
 * One value for some elements, in a table of the settings that names elements.
 * @param {Desk} desk
 * @param {string} setting
 * @param {() => number[]} chosen The elements, as chosen when it is applied.
 * @param {Value} [given]
 */
export function elementsControl(desk, setting, chosen, given) {
  const key = /** @type {Key} */ (keyAt(desk.form, setting));
  const [label, input] = [labelOf(setting), inputFor(key, given, "As found")];
  return control([{ label, input, about: key.about }], () =>
    desk.decide(`${counted(chosen().length, "element")}. ${label}: ${shownValue(input) || "as found"}`, [
      { op: "set", path: setting.split("."), elements: chosen(), value: typedValue(key, input.value) },
    ]),
  );
}

/** @type {(desk: Desk, setting: string, elements: number[]) => HTMLElement} */
function listButton(desk, setting, elements) {
  const label = `${labelOf(setting)}: ${counted(elements.length, "element")}`;
  const onclick = () => desk.decide(label, [{ op: "add", path: setting.split("."), elements }]);
  return make("p", { className: "control" }, make("button", { type: "button", onclick }, label));
}

/** @type {(desk: Desk, setting: string, label?: string) => HTMLElement} */
function formButton(desk, setting, label = `Open the setting ${setting}`) {
  return make(
    "p",
    { className: "control" },
    make("button", { type: "button", onclick: () => desk.openSetting(setting) }, label),
  );
}
