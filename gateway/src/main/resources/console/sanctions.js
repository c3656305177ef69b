// The lists of bans and timeouts.
/** @import { Place, Sanction, SanctionList } from "./types" */
import { download, pages } from "./api.js";
import { attempt } from "./dialog.js";
import { label, timeLeft } from "./format.js";
import { html } from "./html.js";
import { PagedList } from "./paged-list.js";
import { Filters, href, person, route, searchField } from "./route.js";
import { banById, change, lift, targetOf } from "./sanction-actions.js";
import { useSelection } from "./selection.js";
import { Avatar, action, badge, when } from "./ui.js";

/** @param {Place} place @param {SanctionList["kind"]} kind @returns {SanctionList} */
export function listOf(place, kind) {
  return { workspace: place.workspace.id, path: place.path, kind, ofWorkspace: true, mayChange: place.may.moderate };
}

/** @param {{place: Place}} props */
export function Bans({ place }) {
  const list = listOf(place, "ban");
  const { query } = route().filters;
  const matching = () => pages(`${place.path}/bans/list`, "bans", { query: route().filters.query });
  const selection = useSelection(matching, () => true, /** @type {(ban: Sanction) => string} */ (targetOf));
  const row = (/** @type {Sanction} */ ban) => sanctionRow(list, ban, list.mayChange && selection.box(ban));
  return html`<${Filters}>${searchField("bans")}<//>
    ${list.mayChange && html`<div class="bar"><span class="grow">${selection.all}</span><a href=${href([place.workspace.id, "bans", "import"])}>Import a list</a><button class="quiet" onClick=${() => attempt(() => exportBans(place))}>Export CSV</button><button onClick=${() => banById(place)}>Ban by id</button></div>`}
    <${PagedList} key=${query} load=${matching()} row=${row} empty=${query ? "No ban matches." : "Nobody is banned here."} />
    ${selection.bar("ban", "Lift selected", (bans, done) => lift(list, bans, done))}`;
}

/** @param {Place} place */
async function exportBans(place) {
  await download(`${place.path}/bans/export`, "bans.csv");
  return "The bans are exported.";
}

/** @param {{place: Place}} props */
export function Timeouts({ place }) {
  const { query } = route().filters;
  const row = (/** @type {Sanction} */ timeout) => sanctionRow(listOf(place, "timeout"), timeout);
  return html`<${Filters}>${searchField("timeouts")}<//>
    <${PagedList} key=${query} load=${pages(`${place.path}/timeouts/list`, "timeouts", { query })} row=${row} empty=${query ? "No timeout matches." : "Nobody is timed out."} />`;
}

/** @param {SanctionList} list @param {Sanction} sanction @param {unknown} [box] */
export function sanctionRow(list, sanction, box) {
  const name = targetOf(sanction);
  const by = sanction.banned_by ?? sanction.created_by ?? "";
  const author =
    by === "hidden" ? "a moderator" : person(list.workspace, by, sanction.banned_by_name ?? sanction.created_by_name);
  return html`<li key=${sanction.id}>
    ${box}<${Avatar} name=${name} />
    <div class="what">
      ${person(list.workspace, sanction.user_id, name)}${term(sanction.expires_at)}
      ${sanction.category && badge(label(sanction.category))}${sanction.hide_messages && badge("messages hidden")}${sanction.import_id && badge("imported")}
      <div>${sanction.reason}</div>
      ${sanction.statement && html`<small>Statement: ${sanction.statement}</small>`}
      <small>${list.kind === "ban" ? "Banned" : "Timed out"} by ${author}${list.where}, ${when(sanction.created_at)}</small>
    </div>
    ${
      list.mayChange &&
      html`<div class="actions">
      ${action(`Change ${list.kind}`, name, () => change(list, sanction))}
      ${action(`Lift ${list.kind}`, name, () => lift(list, [sanction]))}
    </div>`
    }
  </li>`;
}

/** @param {string | null | undefined} end */
export function term(end) {
  return end ? badge(timeLeft(end)) : badge("permanent", true);
}
