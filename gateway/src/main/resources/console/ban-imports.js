// The list of a workspace's imports, with their progress and undo.
/** @import { BanImport, Place } from "./types" */
import { pages, post } from "./api.js";
import { ask, tell } from "./dialog.js";
import { count, label } from "./format.js";
import { html } from "./html.js";
import { useRefreshEvery } from "./live.js";
import { PagedList } from "./paged-list.js";
import { action, badge, when } from "./ui.js";

/** @type {Record<string, string>} */
const STOPS = { undone: "It was undone.", restored: "The database was restored from a backup. Import the file again." };

/** @type {Record<string, string>} */
const CAUSES = {
  duplicate: "named twice",
  appeal_granted: "who won an appeal",
  shorter_ban: "with a shorter ban",
  malformed_id: "without a usable id",
  invalid_end: "without a usable end",
  invalid_row: "unreadable",
  self_target: "with your own id",
  target_outranks: "of your rank or higher",
  quota_exceeded: "over the quota",
};

/** @param {{place: Place}} props */
export function Imports({ place }) {
  // A batch in which every row is skipped has no event.
  useRefreshEvery(2000);
  return html`<h2>Imports</h2>
    <${PagedList} load=${pages(`${place.path}/bans/imports/list`, "imports")} row=${(/** @type {BanImport} */ each) => row(place, each)} empty="Nothing has been imported." />`;
}

/** @param {BanImport} result */
export function skippedText({ skipped }) {
  const causes = Object.entries(skipped).map(
    ([cause, rows]) => `${rows.toLocaleString("en")} ${CAUSES[cause] ?? label(cause).toLowerCase()}`,
  );
  return causes.length ? `Skipped: ${causes.join(", ")}.` : "";
}

/** @param {BanImport} result */
export function problemTable({ problems }) {
  return (
    problems.length > 0 &&
    html`<table><caption>${problems.length < 100 ? "Problems" : "The first 100 problems"}</caption>
      <thead><tr><th>Line</th><th>Problem</th></tr></thead>
      <tbody>${problems.map(({ line, message }) => html`<tr><td>${line}</td><td>${message}</td></tr>`)}</tbody>
    </table>`
  );
}

/** @param {Place} place @param {BanImport} each */
function row(place, each) {
  const { id, status, rows, banned, skipped, problems, stop_reason = "", created_at, undone_at } = each;
  const finished = Object.values(skipped).reduce((sum, some) => sum + some, banned);
  return html`<li key=${id}>
    <div class="what">
      <span class="name">${count(rows, "row")}</span>${badge(undone_at ? "undone" : status, status === "stopped")}
      ${status === "running" && html`<progress value=${finished} max=${rows} aria-label="Rows finished" />`}
      <div>Banned ${count(banned, "user")}. ${skippedText(each)} ${stop_reason && (STOPS[stop_reason] ?? "Its author may no longer ban here.")}</div>
      ${problems.length > 0 && html`<details><summary>Show the problems</summary>${problemTable(each)}</details>`}
      <small>Started ${when(created_at)}</small>
    </div>
    ${place.may.moderate && !undone_at && (banned > 0 || status === "running") && action("Undo", `the import of ${count(rows, "row")}`, () => undo(place, id), true)}
  </li>`;
}

/** @param {Place} place @param {string} import_id */
function undo(place, import_id) {
  ask({
    title: "Undo this import?",
    body: [
      html`<p>This stops the import, and lifts the bans that it made. Every other ban stays.</p>`,
      html`<label><input type="checkbox" name="restore" defaultChecked />Make those whom it removed members again, with at most the role member</label>`,
    ],
    confirm: "Undo import",
    danger: true,
    run: async ({ restore }) => {
      let lifted = 0;
      for (let more = true; more; ) {
        const batch = await post(`${place.path}/bans/bulk-remove`, { import_id, restore_membership: Boolean(restore) });
        lifted += batch.lifted.length;
        more = batch.has_more;
        if (more) tell(`Lifted ${count(lifted, "ban")} so far…`);
      }
      return lifted ? `Lifted ${count(lifted, "ban")}.` : "None of its bans is in force any more.";
    },
  });
}
