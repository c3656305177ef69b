/** @import { Invite, Member, Place, Role } from "./types" */
import { useState } from "preact/hooks";
import { post } from "./api.js";
import { report } from "./case-actions.js";
import { ask, attempt } from "./dialog.js";
import { ADMIN, label, nameOf, OWNER, ROLES, withArticle } from "./format.js";
import { html } from "./html.js";
import { linksOf, linkWarning } from "./invite-rights.js";
import { ban, timeOut } from "./sanction-actions.js";
import { reasonField } from "./sanction-fields.js";
import { session } from "./session.js";
import { action, choice } from "./ui.js";

/** Whether the viewer ranks above this present or former member. Someone who has left has no rank.
 * @param {Place} place @param {Member} member */
export function outranks(place, member) {
  return member.user_id !== session()?.user_id && (Boolean(member.left_at) || ROLES.indexOf(member.role) < place.rank);
}

/** @param {Place} place @param {Member} member */
export function mayBan(place, member) {
  return isInReach(place, member) && outranks(place, member);
}

/** @param {Place} place @param {Member} member */
function isInReach(place, member) {
  return place.may.moderate && member.user_id !== session()?.user_id && !(member.is_banned && member.left_at);
}

/** The buttons for what the viewer may do to the member. @param {Place} place @param {Member} member */
export function commonActions(place, member) {
  const name = nameOf(member);
  const below = mayBan(place, member);
  const managed = !member.left_at && (below || (isInReach(place, member) && place.rank >= OWNER));
  return [
    managed && action("Change role", name, () => changeRole(place, member)),
    below &&
      (member.timed_out_until
        ? action("End timeout", name, () => endTimeout(place, member))
        : action("Time out", name, () => timeOut(place, member))),
    managed && action("Remove", name, () => remove(place, member)),
    below && action("Ban", name, () => ban(place, [member]), true),
  ];
}

/** The further buttons of a person's own page. @param {Place} place @param {Member} member */
export function rareActions(place, member) {
  const name = nameOf(member);
  const own = member.user_id === session()?.user_id;
  return [
    !own && place.workspace.role && action("Report", name, () => report(place, member)),
    !member.left_at &&
      (own ? place.may.post : mayBan(place, member)) &&
      action("Set nickname", name, () => rename(place, member)),
    !member.left_at &&
      isInReach(place, member) &&
      place.rank >= OWNER &&
      !member.timed_out_until &&
      !member.is_banned &&
      action("Transfer ownership", name, () => transfer(place, member), true),
  ];
}

/** @param {Place} place @param {Member} member */
async function changeRole(place, member) {
  const links = await linksOf(place, member.user_id);
  ask({
    title: `Change the role of ${nameOf(member)}`,
    body: html`<${RoleField} place=${place} member=${member} links=${links} />`,
    confirm: "Change role",
    run: async ({ role = member.role }) => {
      await post(`${place.path}/members/update-role`, { user_id: member.user_id, role });
      return `${nameOf(member)} is now ${withArticle(role)}.`;
    },
  });
}

/** @param {{place: Place, member: Member, links?: Invite[]}} props */
function RoleField({ place, member, links }) {
  const [chosen, setChosen] = useState(member.role);
  const choose = (/** @type {{target: {value: Role}}} */ { target }) => setChosen(target.value);
  /** @type {[string, string][]} */
  const roles = (place.rank >= OWNER ? ROLES : ROLES.slice(0, ADMIN)).map((role) => [role, label(role)]);
  const demotes = ROLES.indexOf(chosen) < ROLES.indexOf(member.role);
  return html`<div onChange=${choose}>${choice("Role", "role", roles, member.role)}</div>
    ${demotes && linkWarning(place, links, nameOf(member), chosen)}`;
}

/** @param {Place} place @param {Member} member */
async function remove(place, member) {
  const warning = linkWarning(place, await linksOf(place, member.user_id), nameOf(member));
  ask({
    title: `Remove ${nameOf(member)}?`,
    body: [html`<p>They leave every channel, and can come back with an invite.</p>`, warning, reasonField()],
    confirm: "Remove",
    danger: true,
    run: ({ reason }) =>
      post(`${place.path}/members/remove`, { user_id: member.user_id, reason }).then(
        () => `${nameOf(member)} was removed.`,
      ),
  });
}

/** @param {Place} place @param {Member} member */
function endTimeout(place, member) {
  attempt(() =>
    post(`${place.path}/timeouts/remove`, { user_id: member.user_id }).then(() => `${nameOf(member)} can post again.`),
  );
}

/** @param {Place} place @param {Member} member */
function rename(place, member) {
  ask({
    title: `Set the nickname of ${member.display_name}`,
    body: html`<label>Nickname<input name="display_name_override" defaultValue=${member.display_name_override ?? ""} placeholder="None" /></label>`,
    confirm: "Save",
    run: (fields) =>
      post(`${place.path}/members/update-profile`, { ...fields, user_id: member.user_id }).then(
        () => "The nickname is saved.",
      ),
  });
}

/** @param {Place} place @param {Member} member */
async function transfer(place, member) {
  const stepsDown = place.workspace.role === "owner";
  const warning = stepsDown && linkWarning(place, await linksOf(place), "you", "admin");
  ask({
    title: `Hand ${place.workspace.name} to ${nameOf(member)}?`,
    body: html`<p>They become an owner${stepsDown && ", and you become an admin"}.</p>${warning}`,
    confirm: "Transfer ownership",
    danger: true,
    run: () =>
      post(`${place.path}/transfer-ownership`, { user_id: member.user_id }).then(
        () => `${nameOf(member)} is now an owner.`,
      ),
  });
}

/** @param {Place} place */
export async function leave(place) {
  const warning = linkWarning(place, await linksOf(place), "you");
  ask({
    title: `Leave ${place.workspace.name}?`,
    body: html`<p>You need an invite to come back.</p>${warning}`,
    confirm: "Leave",
    danger: true,
    run: async () => {
      await post(`${place.path}/leave`);
      location.hash = "/";
      return `You have left ${place.workspace.name}.`;
    },
  });
}
