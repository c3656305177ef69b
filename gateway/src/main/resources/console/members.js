/** @import { Invite, Member, Place } from "./types" */
import { useState } from "preact/hooks";
import { filled, pages, post } from "./api.js";
import { exactly, inviteName, label, nameOf, ROLES, timeLeft } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { commonActions, mayBan } from "./member-actions.js";
import { PagedList } from "./paged-list.js";
import { Filters, person, route, searchField } from "./route.js";
import { ban } from "./sanction-actions.js";
import { useSelection } from "./selection.js";
import { addressNotice } from "./settings.js";
import { Avatar, badge, choice, when } from "./ui.js";

const PHONE_WIDTH = 640;
const ADMIN_FILTERS = ["status", "invite_id", "joined_after", "joined_before"];

/** @type {[string, string][]} */
const STATUSES = [
  ["", "Members"],
  ["active", "Active"],
  ["timed_out", "Timed out"],
  ["banned", "Banned"],
  ["former", "Left or removed"],
];

/** @param {{place: Place}} props */
export function Members({ place }) {
  const { filters } = route();

  const matching = () => pages(`${place.path}/members/list`, "members", memberFilters());
  const selection = useSelection(matching, (/** @type {Member} */ member) => mayBan(place, member), nameOf);
  const row = (/** @type {Member} */ member) => html`<li key=${member.user_id}>
    ${place.may.moderate && selection.box(member)}${memberSummary(place, member)}
    <div class="actions">${commonActions(place, member)}</div>
  </li>`;
  const empty = `No member matches.${place.administers && !filters.status ? " Those who have left are under the status “Left or removed”." : ""}`;
  const paused = place.administers && place.workspace.invites_paused_until;
  return html`${paused && html`<p class="notice">Invite links are paused until ${exactly(paused)}.</p>`}
    ${addressNotice(place)}
    <${Filters}>
      ${searchField("members")}
      <select name="role" aria-label="Role"><option value="">All roles</option>${ROLES.map((role) => html`<option value=${role}>${label(role)}s</option>`)}</select>
      <select name="order" aria-label="Order"><option value="">Oldest first</option><option value="newest">Newest first</option></select>
      ${place.administers && html`<${AdminFilters} place=${place} invite=${filters.invite_id} />`}
    <//>
    ${place.may.moderate && html`<div>${selection.all}</div>`}
    <${PagedList} key=${JSON.stringify(filters)} load=${matching()} row=${row} empty=${empty} />
    ${place.may.moderate && selection.bar("member", "Ban selected", (members, done) => ban(place, members, done))}`;
}

/** The menu has the newest invites. An older one is reached from its own page. @param {{place: Place, invite?: string}} props */
function AdminFilters({ place, invite }) {
  /** @type {Invite[]} */
  const invites = useLoaded(() => post(`${place.path}/invites/list`), "").value?.invites ?? [];
  const options = new Map([
    ["", "Any or none"],
    ...invites.map(
      (one) =>
        /** @type {[string, string]} */ ([one.id, `${inviteName(one)}, ${new Date(one.created_at).toLocaleString()}`]),
    ),
  ]);
  if (invite && !options.has(invite)) {
    options.set(invite, "The chosen invite");
  }
  const [open] = useState(() => innerWidth > PHONE_WIDTH || ADMIN_FILTERS.some((name) => route().filters[name]));
  return html`<details open=${open}><summary>More filters</summary><div class="bar">
    ${choice("Status", "status", STATUSES)}${choice("Invite", "invite_id", [...options], invite)}
    <label>Joined after<input type="datetime-local" name="joined_after" /></label>
    <label>Joined before<input type="datetime-local" name="joined_before" /></label>
  </div></details>`;
}

/** @param {Place} place @param {Member} member */
export function memberSummary(place, member) {
  return html`<${Avatar} name=${nameOf(member)} />
    <div class="what">
      ${person(place.workspace.id, member.user_id, nameOf(member))}${badges(member)}
      <small>${member.display_name_override && html`<bdi>${member.display_name}</bdi> · `}${member.email || member.user_id}${member.email && !member.email_verified && " (not verified)"} · joined ${when(member.created_at)}</small>
    </div>`;
}

/** @param {Member} member */
export function badges(member) {
  return [
    member.role !== "member" && !member.left_at && badge(member.role),
    member.is_banned
      ? badge(member.left_at ? "banned" : "banned from the platform", true)
      : member.left_at && badge("former member"),
    member.timed_out_until && badge(`timed out, ${timeLeft(member.timed_out_until)}`, true),
  ];
}

/** The API would refuse any other parameter that a link has picked up. */
function memberFilters() {
  const { filters } = route();
  const names = ["query", "role", "order", ...ADMIN_FILTERS];
  return filled(Object.fromEntries(names.map((name) => [name, filters[name] ?? ""])));
}
