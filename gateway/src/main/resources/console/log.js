/** @import { Entry, Fields, Place } from "./types" */
import { download, filled, pages } from "./api.js";
import { allChannels } from "./channels.js";
import { attempt } from "./dialog.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { PagedList } from "./paged-list.js";
import { Filters, href, route } from "./route.js";
import { ACTIONS, sentence } from "./sentences.js";
import { choice, when } from "./ui.js";

/* The reason in such an entry is that of the sanction, and not that for ending it. */
const ENDINGS = ["unban_user", "ban_expired", "remove_timeout", "remove_warning"];

/** @param {{place: Place}} props */
export function Log({ place }) {
  const filters = logFilters();
  return html`<${LogFilters} />
    <div class="actions">${["csv", "jsonl"].map((format) => html`<button class="quiet" onClick=${() => attempt(() => exportLog(place, filters, format))}>Export ${format.toUpperCase()}</button>`)}</div>
    <${Entries} key=${JSON.stringify(filters)} place=${place} filters=${filters} />`;
}

/** Returns the URL's filters as the API takes them. */
export function logFilters() {
  const { action = "", actor_id = "", target_id = "", from, to } = route().filters;
  return filled({ action, actor_id, target_id, since: midnight(from, 0), until: midnight(to, 1) });
}

export function LogFilters() {
  const { segments, filters } = route();
  const only = filters.actor_id ?? filters.target_id;
  return html`<${Filters}>
      ${choice("Show", "action", [["", "Everything"], ...Object.entries(ACTIONS).map(([action, [title]]) => /** @type {[string, string]} */ ([action, title]))])}
      <label>From<input type="date" name="from" /></label>
      <label>To<input type="date" name="to" /></label>
    <//>
    ${only && html`<div class="bar"><span class="grow muted">Only what was done ${filters.actor_id ? "by" : "to"} the user with the id ${only}</span><a href=${href(segments)}>Show all</a></div>`}`;
}

/** @param {{place: Place, filters: Fields}} props */
export function Entries({ place, filters }) {
  const channels = new Map(useLoaded(() => allChannels(place), "").value?.map(({ id, name }) => [id, name]));
  const row = (/** @type {Entry} */ entry) => entryRow(entry, channels);
  return html`<${PagedList} load=${pages(`${place.path}/moderation-log/list`, "entries", filters)} row=${row} empty="Nothing in the log matches." />`;
}

/** @param {Entry} entry @param {Map<string, string>} channels @param {unknown} [where] */
export function entryRow(entry, channels, where) {
  const { reason, reason_detail, note } = entry.metadata;
  const why = note ?? [reason, reason_detail].filter(Boolean).join(": ");
  return html`<li key=${entry.id}>
    <div class="what">${sentence(entry, channels)}.${why && html`<small>${note ? "Note" : ENDINGS.includes(entry.action) ? "It was for" : "Reason"}: ${why}</small>`}${where && html`<small>${where}</small>`}</div>
    <small>${when(entry.created_at)}</small>
  </li>`;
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

/** @param {Place} place @param {Fields} filters @param {string} format */
async function exportLog(place, filters, format) {
  await download(
    `${place.path}/moderation-log/export?${new URLSearchParams({ ...filters, format })}`,
    `moderation-log.${format}`,
  );
  return "The log is exported.";
}
