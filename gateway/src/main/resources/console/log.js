/** @import { Entry, Fields, Place } from "./types" */
import { useState } from "preact/hooks";
import { filled, pages, request } from "./api.js";
import { allChannels } from "./channels.js";
import { attempt } from "./dialog.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { ACTIONS, sentence } from "./sentences.js";
import { choice, Filters, PagedList, when } from "./ui.js";

/** @param {{place: Place}} props */
export function Log({ place }) {
  const [form, setForm] = useState(/** @type {Fields} */ ({}));
  const [only, setOnly] = useState(/** @type {{filter: string, id: string, name: string} | null} */ (null));
  const channels = new Map(useLoaded(() => allChannels(place), "").value?.map(({ id, name }) => [id, name]));
  const filters = filled({
    action: form.action ?? "",
    since: midnight(form.from, 0),
    until: midnight(form.to, 1),
    ...(only && { [only.filter]: only.id }),
  });

  const person = (/** @type {string} */ filter, /** @type {string} */ id, /** @type {string} */ name) =>
    html`<button class="name" title="Show only these" onClick=${() => setOnly({ filter, id, name })}>${name}</button>`;
  const row = (/** @type {Entry} */ entry) => html`<li key=${entry.id}>
    <div class="what">${sentence(entry, channels, person)}.${entry.metadata.reason && html`<small>Reason: ${entry.metadata.reason}</small>`}</div>
    <small>${when(entry.created_at)}</small>
  </li>`;

  return html`<${Filters} onChange=${setForm}>
      ${choice("Show", "action", [["", "Everything"], ...Object.entries(ACTIONS).map(([action, [title]]) => /** @type {[string, string]} */ ([action, title]))])}
      <label>From<input type="date" name="from" /></label>
      <label>To<input type="date" name="to" /></label>
    <//>
    <div class="bar">
      <span class="grow muted">
        ${
          only
            ? html`Only what was done ${only.filter === "actor_id" ? "by" : "to"} ${only.name} <button class="quiet" onClick=${() => setOnly(null)}>Show all</button>`
            : "Choose a name to see only what they did, or what was done to them."
        }
      </span>
      <div class="actions">${["csv", "jsonl"].map((format) => html`<button class="quiet" onClick=${() => attempt(() => download(place, filters, format))}>Export ${format.toUpperCase()}</button>`)}</div>
    </div>
    <${PagedList} key=${JSON.stringify(filters)} load=${pages(`${place.path}/moderation-log/list`, "entries", filters)} row=${row} empty="Nothing in the log matches." />`;
}

/**
 * Returns the start of a day in the viewer's time zone, as an ISO time.
 * @param {string | undefined} date @param {number} daysLater
 */
function midnight(date, daysLater) {
  const time = new Date(`${date}T00:00`);
  time.setDate(time.getDate() + daysLater);
  return date ? (time.toJSON() ?? "") : "";
}

/**
 * Downloads the export with fetch, because a plain link could not send the token.
 * @param {Place} place @param {Fields} filters @param {string} format
 */
async function download(place, filters, format) {
  const response = await request(`${place.path}/moderation-log/export?${new URLSearchParams({ ...filters, format })}`);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: `moderation-log.${format}` }).click();
  URL.revokeObjectURL(href);
  return "The log is exported.";
}
