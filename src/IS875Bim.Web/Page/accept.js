// Accepting a warning as it stands, with a reason, and taking that back.
import { make } from "./dom.js";

const ACCEPTED = "accepted";

/**
 * What a warning's card says of its acceptance, and the control that changes it.
 * @type {(desk: Desk, notice: Notice) => HTMLElement[]}
 */
export function acceptanceOf(desk, notice) {
  return [
    ...(notice.acceptance ? [make("p", { className: "acceptance" }, notice.acceptance)] : []),
    ...(notice.isAccepted ? [withdrawButton(desk, notice)] : []),
    ...(notice.canBeAccepted ? [acceptForm(desk, notice)] : []),
  ];
}

/**
 * From the last, so that a removal does not renumber those still to come.
 * @type {(notice: Notice) => Edit[]}
 */
const removals = (notice) => [...notice.entries].reverse().map((place) => ({ op: "remove", path: [ACCEPTED, place] }));

/** @type {(desk: Desk, notice: Notice) => HTMLElement} */
function acceptForm(desk, notice) {
  const reason = make("input", { type: "text", required: true, pattern: ".*\\S.*" });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const entry = { code: notice.code, reason: reason.value.trim(), load: notice.load };
    // An earlier acceptance has lapsed, and gives way to this one.
    desk.decide(`Accepted ${notice.code}`, [...removals(notice), { op: "add", path: [ACCEPTED], values: [entry] }]);
  };
  const form = make(
    "form",
    { className: "control", onsubmit },
    make("label", {}, make("span", {}, "Reason"), reason),
    make("button", {}, "Accept"),
  );
  return make("details", { className: "accept" }, make("summary", {}, "Accept as it stands…"), form);
}

/**
 * An acceptance that is narrowed to a name or to elements is changed in the settings' form.
 * @type {(desk: Desk, notice: Notice) => HTMLElement}
 */
function withdrawButton(desk, notice) {
  const onclick = () =>
    notice.entries.length > 0 ? desk.decide(`Reopened ${notice.code}`, removals(notice)) : desk.openSetting(ACCEPTED);
  return make("p", { className: "control" }, make("button", { type: "button", onclick }, "Withdraw"));
}
