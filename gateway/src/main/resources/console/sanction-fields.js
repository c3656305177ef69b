// The fields of the dialogs that impose or change a sanction.
/** @import { Fields, Sanction } from "./types" */
import { useState } from "preact/hooks";
import { label } from "./format.js";
import { html } from "./html.js";
import { choice, durations } from "./ui.js";

const HOUR = 3600;
const DAY = 86_400;

/** @type {[string, string][]} */
export const CATEGORIES = ["spam", "harassment", "hate", "sexual", "violence", "illegal", "other"].map((name) => [
  name,
  label(name),
]);

/** @type {[string, string][]} */
export const BAN_LENGTHS = [["permanent", "Permanent"], ...durations([HOUR, DAY, 7 * DAY, 30 * DAY], 1)];
export const WARNING_LENGTHS = durations([90 * DAY, 30 * DAY, 365 * DAY], 1);
export const TIMEOUT_LENGTHS = durations([HOUR, 300, DAY, 7 * DAY], 1);

/**
 * A menu of usual lengths, whose last option opens fields for any other. The first option is the default.
 * @param {{options: [string, string][]}} props
 */
export function Length({ options }) {
  const [other, setOther] = useState(false);
  const changed = (/** @type {{target: HTMLSelectElement}} */ { target }) => setOther(target.value === "other");
  return html`<div onChange=${changed}>${choice("Duration", "length", [...options, ["other", "Another length…"]])}</div>
    ${
      other &&
      html`<div class="bar fields">
      <label>Amount<input name="amount" type="number" min="1" required /></label>
      ${choice(
        "Unit",
        "unit",
        [
          ["60", "Minutes"],
          [`${HOUR}`, "Hours"],
          [`${DAY}`, "Days"],
        ],
        `${DAY}`,
      )}
    </div>`
    }`;
}

/** Returns the chosen length in seconds, or undefined if none was chosen. @param {Fields} fields */
export function secondsOf({ length, amount, unit }) {
  return (length === "other" ? Number(amount) * Number(unit) : Number(length)) || undefined;
}

export function reasonField(value = "") {
  return html`<label>Reason<input name="reason" defaultValue=${value} placeholder="Admins can read this, but never its target" /></label>`;
}

export function restoreField(checked = false) {
  return html`<label class="tick"><input type="checkbox" name="restore" defaultChecked=${checked} />Restore membership if the ban ended it, as at most a member</label>`;
}

export function hideField(checked = false) {
  return html`<label class="tick"><input type="checkbox" name="hide_messages" defaultChecked=${checked} />Hide their messages</label>`;
}

/** @param {[string, string][]} lengths @param {Sanction} [old] the sanction that is being changed */
export function sanctionFields(lengths, old) {
  return [
    reasonField(old?.reason),
    // A new key resets the length. The wrapper keeps that from resetting the fields beside it.
    html`<div><${Length} key=${lengths[0]?.[0]} options=${old ? [["", "As it is"], ...lengths] : lengths} /></div>`,
    html`<label>Statement<textarea name="statement" rows="2" defaultValue=${old?.statement ?? ""} placeholder="They will read this" /></label>`,
    choice("Category", "category", old?.category ? CATEGORIES : [["", "None"], ...CATEGORIES], old?.category),
  ];
}

/** Turns the fields into the terms of a new sanction. @param {Fields} fields */
export function termsOf(fields) {
  return {
    reason: fields.reason,
    statement: fields.statement,
    category: fields.category || undefined,
    duration_seconds: secondsOf(fields),
    hide_messages: fields.hide_messages ? true : undefined,
  };
}

/**
 * Turns the fields into an update. It has only what the viewer changed, since a text that is hidden from them, or that
 * a colleague has changed meanwhile, must stay.
 * @param {Fields} fields @param {Sanction} old @param {boolean} mayHide
 */
export function changesOf(fields, old, mayHide) {
  /** @type {<T>(value: T, before: T) => T | undefined} */
  const changed = (value, before) => (value === before ? undefined : value);
  return {
    reason: changed(fields.reason, old.reason ?? ""),
    statement: changed(fields.statement, old.statement ?? ""),
    category: changed(fields.category, old.category ?? ""),
    duration_seconds: secondsOf(fields),
    permanent: fields.length === "permanent" || undefined,
    hide_messages: mayHide ? changed(Boolean(fields.hide_messages), old.hide_messages) : undefined,
  };
}

/**
 * Returns a check that throws a warning the first time that it is given an unknown id, and passes it the second time.
 * @param {(id: string) => Promise<boolean>} isKnown @param {string} warning
 */
export function warnOnce(isKnown, warning) {
  let warned = "";
  return async (/** @type {string} */ id) => {
    if (id !== warned && !(await isKnown(id))) {
      warned = id;
      throw new Error(`${warning} Check it, or confirm again to ban it anyway.`);
    }
  };
}
