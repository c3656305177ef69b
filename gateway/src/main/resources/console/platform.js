// The pages of a platform admin.
/** @import { Entry, PlatformBan, User, Workspace } from "./types" */
import { get, orNone, pages } from "./api.js";
import { Appeals } from "./appeals.js";
import { PlatformReports } from "./cases.js";
import { label } from "./format.js";
import { html } from "./html.js";
import { useRefreshEvery } from "./live.js";
import { entryRow, LogFilters, logFilters } from "./log.js";
import { PagedList } from "./paged-list.js";
import { ban, erase, exportData, lift, REASONS, revokeRoles } from "./platform-actions.js";
import { Filters, href, route, searchField, tabBar, useTitle } from "./route.js";
import { term } from "./sanctions.js";
import { session } from "./session.js";
import { Avatar, action, badge, when } from "./ui.js";

const BANS = { name: "bans", title: "Bans", view: () => search("bans", banRow, "Nobody is banned from the platform.") };
const TABS = [
  BANS,
  { name: "reports", title: "Reports", view: PlatformReports },
  { name: "appeals", title: "Appeals", view: () => html`<${Appeals} />` },
  { name: "users", title: "Users", view: () => search("users", userRow, "Nobody has signed in yet.") },
  {
    name: "workspaces",
    title: "Workspaces",
    view: () => search("workspaces", workspaceRow, "There is no workspace yet.", "Name or id"),
  },
  { name: "log", title: "Audit log", view: PlatformLog },
];

/** The names of the workspaces in the log. A deleted one has none. @type {Map<string, Promise<string | undefined>>} */
const workspaceNames = new Map();

/** @param {{tab?: string}} props */
export function Platform({ tab }) {
  const current = TABS.find(({ name }) => name === tab) ?? BANS;
  useRefreshEvery(5000);
  useTitle(`${current.title} · Platform`);
  return html`<div class="bar"><h1 class="grow">Platform</h1><button onClick=${() => ban()}>Ban a user</button></div>
    ${tabBar("Platform", ["platform"], TABS, current.name)}
    <${current.view} />`;
}

/** @template T @param {string} list @param {(item: T) => unknown} row @param {string} empty @param {string} [hint] */
function search(list, row, empty, hint) {
  const { query = "" } = route().filters;
  return html`<${Filters}>${searchField(list, hint)}<//>
    <${PagedList} key=${query} load=${pages(`/v1/admin/${list}`, list, { query })} row=${row} empty=${query ? "Nothing matches." : empty} />`;
}

/** @param {PlatformBan} ban */
function banRow({
  id,
  user_id,
  user_display_name: name = user_id,
  reason,
  reason_detail,
  suspended_until,
  created_at,
}) {
  return html`<li key=${id}>
    <${Avatar} name=${name} />
    <div class="what">
      <a class="name" href=${href(["platform", "users"], { query: user_id })}><bdi>${name}</bdi></a>${term(suspended_until)}
      <div>${[REASONS.get(reason) ?? reason, reason_detail].filter(Boolean).join(": ")}</div>
      <small>${user_id} · banned ${when(created_at)}</small>
    </div>
    ${action("Lift ban", name, () => lift(user_id, name))}
  </li>`;
}

/** @param {User} user */
function userRow({ user_id, display_name: name, email, platform_roles, is_banned, suspended_until }) {
  return html`<li key=${user_id}>
    <${Avatar} name=${name} />
    <div class="what">
      <a class="name" href=${href(["platform", "log"], { target_id: user_id })}><bdi>${name}</bdi></a>
      ${platform_roles.map((role) => badge(label(role)))}${is_banned && [badge("banned", true), term(suspended_until)]}
      <small>${user_id}${email && ` · ${email}`}</small>
    </div>
    <div class="actions">
      ${platform_roles.length > 0 && user_id !== session()?.user_id && action("Revoke roles", name, () => revokeRoles(user_id, name), true)}
      ${is_banned ? action("Lift ban", name, () => lift(user_id, name)) : !platform_roles.some((role) => role.endsWith("admin")) && action("Ban", name, () => ban(user_id, name), true)}
      ${action("Download data", name, () => exportData(user_id, name))}
      ${platform_roles.length === 0 && action("Erase", name, () => erase(user_id, name), true)}
    </div>
  </li>`;
}

/** @param {Workspace} workspace */
function workspaceRow({ id, name, icon_url }) {
  return html`<li key=${id}><${Avatar} name=${name} icon=${icon_url} square /><div class="what"><a class="name" href=${href([id])}>${name}</a><small>${id}</small></div></li>`;
}

function PlatformLog() {
  const filters = logFilters();
  const load = async (/** @type {string} */ cursor) => {
    const page = await pages("/v1/admin/moderation-log", "entries", filters)(cursor);
    return { ...page, items: await Promise.all(/** @type {Entry[]} */ (page.items).map(withWorkspaceName)) };
  };
  const row = (/** @type {Entry & {name?: string}} */ entry) =>
    entryRow(
      entry,
      new Map(),
      entry.workspace_id &&
        (entry.name ? html`In <a href=${href([entry.workspace_id])}>${entry.name}</a>` : "In a deleted workspace"),
    );
  return html`<${LogFilters} /><${PagedList} key=${JSON.stringify(filters)} load=${load} row=${row} empty="Nothing in the log matches." />`;
}

/** @param {Entry} entry */
async function withWorkspaceName(entry) {
  const id = entry.workspace_id;
  if (id && !workspaceNames.has(id)) {
    const name = orNone(get(`/workspaces/${id}`)).then((answer) => answer?.workspace.name);
    workspaceNames.set(id, name);
    name.catch(() => workspaceNames.delete(id));
  }
  return { ...entry, name: id && (await workspaceNames.get(id)) };
}
