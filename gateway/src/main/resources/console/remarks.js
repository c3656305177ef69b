// The warnings of one person, and moderators' notes about them.
/** @import { Note, Place, Sanction } from "./types" */
import { pages, post } from "./api.js";
import { ask } from "./dialog.js";
import { label } from "./format.js";
import { html } from "./html.js";
import { PagedList } from "./paged-list.js";
import { person } from "./route.js";
import { reasonField, sanctionFields, termsOf, WARNING_LENGTHS } from "./sanction-fields.js";
import { term } from "./sanctions.js";
import { action, badge, textArea, when } from "./ui.js";

/** Only for a viewer who outranks the person. @param {{place: Place, id: string, name: string}} props */
export function Remarks({ place, id: user_id, name }) {
  const { moderate } = place.may;
  const byline = (/** @type {Sanction | Note} */ { created_by = "", created_by_name, created_at }) =>
    html`<small>By ${person(place.workspace.id, created_by, created_by_name)}, ${when(created_at)}</small>`;
  const warningRow = (/** @type {Sanction} */ warning) => html`<li key=${warning.id}>
    <div class="what">
      <bdi>${warning.statement ?? "No statement"}</bdi>${term(warning.expires_at)}${warning.category && badge(label(warning.category))}
      ${warning.reason && html`<small>Reason: ${warning.reason}</small>`}${byline(warning)}
    </div>
    ${moderate && action("Remove warning", name, () => removeWarning(place, warning))}
  </li>`;
  const noteRow = (/** @type {Note} */ note) => html`<li key=${note.id}>
    <div class="what"><div class="written" dir="auto">${note.text}</div>${byline(note)}</div>
    ${moderate && action("Delete note", name, () => deleteNote(place, note))}
  </li>`;
  return html`<div class="bar"><h2 class="grow">Warnings</h2>${moderate && action("Warn", name, () => warn(place, user_id, name))}</div>
    <${PagedList} name="warnings" load=${pages(`${place.path}/warnings/list`, "warnings", { user_id })} row=${warningRow} empty="No active warning." />
    <div class="bar"><h2 class="grow">Notes</h2>${moderate && action("Add note", name, () => addNote(place, user_id, name))}</div>
    <${PagedList} name="notes" load=${pages(`${place.path}/notes/list`, "notes", { user_id })} row=${noteRow} empty="No notes." />`;
}

/** @param {Place} place @param {string} user_id @param {string} name */
function warn(place, user_id, name) {
  ask({
    title: `Warn ${name}?`,
    body: [
      html`<p>A warning restricts nothing. They can read its statement, and appeal.</p>`,
      sanctionFields(WARNING_LENGTHS),
    ],
    confirm: "Warn",
    run: (fields) =>
      post(`${place.path}/warnings/create`, { ...termsOf(fields), user_id }).then(() => `${name} is warned.`),
  });
}

/** @param {Place} place @param {Sanction} warning */
function removeWarning(place, warning) {
  ask({
    title: "Remove this warning?",
    body: reasonField(),
    confirm: "Remove",
    run: ({ reason }) =>
      post(`${place.path}/warnings/remove`, { warning_id: warning.id, reason }).then(() => "The warning is removed."),
  });
}

/** @param {Place} place @param {string} user_id @param {string} name */
function addNote(place, user_id, name) {
  ask({
    title: `Add a note about ${name}`,
    body: textArea("Note, for moderators above them", "text", true),
    confirm: "Save",
    run: ({ text }) => post(`${place.path}/notes/create`, { user_id, text }).then(() => "The note is saved."),
  });
}

/** @param {Place} place @param {Note} note */
function deleteNote(place, note) {
  ask({
    title: "Delete this note?",
    confirm: "Delete",
    danger: true,
    run: () => post(`${place.path}/notes/delete`, { note_id: note.id }).then(() => "The note is deleted."),
  });
}
