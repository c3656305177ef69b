/** @import { Member, Place } from "./types" */
import { filled, post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { ADMIN, count, label, OWNER, ROLES, withArticle } from "./format.js";
import { html } from "./html.js";
import { choice, durations } from "./ui.js";

const reasonField = () => html`<label>Reason<input name="reason" placeholder="Seen by moderators only" /></label>`;

export const banFields = () => [
  reasonField(),
  choice("Duration", "duration_hours", [["", "Permanent"], ...durations([1, 24, 168, 720])]),
];

/** @param {Member} member */
export function nameOf(member) {
  return member.display_name_override ?? member.display_name;
}

/** @param {Place} place @param {Member} member */
export function changeRole(place, member) {
  const roles = place.rank >= OWNER ? ROLES : ROLES.slice(0, ADMIN);
  ask({
    title: `Change the role of ${nameOf(member)}`,
    body: choice(
      "Role",
      "role",
      roles.map((role) => [role, label(role)]),
      member.role,
    ),
    confirm: "Change role",
    run: async ({ role = member.role }) => {
      await post(`${place.path}/members/update-role`, { user_id: member.user_id, role });
      return `${nameOf(member)} is now ${withArticle(role)}.`;
    },
  });
}

/** @param {Place} place @param {Member} member */
export function remove(place, member) {
  ask({
    title: `Remove ${nameOf(member)}?`,
    body: html`<p>They leave every channel, and can come back with an invite.</p>`,
    confirm: "Remove",
    danger: true,
    run: () =>
      post(`${place.path}/members/remove`, { user_id: member.user_id }).then(() => `${nameOf(member)} was removed.`),
  });
}

/** @param {Place} place @param {Member} member */
export function timeOut(place, member) {
  ask({
    title: `Time out ${nameOf(member)}?`,
    body: [
      html`<p>Meanwhile they can read, but not post.</p>`,
      reasonField(),
      choice("Duration", "duration_seconds", durations([300, 3600, 86_400, 604_800], 1), "3600"),
    ],
    confirm: "Time out",
    danger: true,
    run: (fields) =>
      post(`${place.path}/timeouts/create`, { ...filled(fields), user_id: member.user_id }).then(
        () => `${nameOf(member)} is timed out.`,
      ),
  });
}

/** @param {Place} place @param {Member} member */
export function endTimeout(place, member) {
  attempt(() =>
    post(`${place.path}/timeouts/remove`, { user_id: member.user_id }).then(() => `${nameOf(member)} can post again.`),
  );
}

/** @param {Place} place @param {Member[]} members @param {() => void} done */
export function ban(place, members, done) {
  const names = members.map(nameOf);
  ask({
    title: `Ban ${names.length === 1 ? names[0] : count(names.length, "member")}?`,
    body: [
      names.length > 1 &&
        html`<p class="muted">${names.slice(0, 20).join(", ")}${names.length > 20 && " and more"}</p>`,
      html`<p>They are put out at once, and no invite lets them back while the ban lasts.</p>`,
      banFields(),
      html`<label><input type="checkbox" name="hide_messages" />Hide their messages</label>`,
    ],
    confirm: "Ban",
    danger: true,
    run: async ({ hide_messages, ...fields }) => {
      const terms = {
        ...filled(fields),
        hide_messages: Boolean(hide_messages),
        user_ids: members.map(({ user_id }) => user_id),
      };
      /** @type {{bans: unknown[], failed: {user_id: string, reason: string}[]}} */
      const { bans, failed } = await post(`${place.path}/bans/bulk-create`, terms);
      const refused = failed.map(
        ({ user_id, reason }) =>
          `${names[members.findIndex((member) => member.user_id === user_id)]} (${label(reason).toLowerCase()})`,
      );
      const notBanned = refused.length ? `Not banned: ${refused.join(", ")}.` : "";
      if (bans.length === 0) {
        throw new Error(notBanned);
      }
      done();
      return `Banned ${names.length === 1 ? names[0] : count(bans.length, "member")}. ${notBanned}`;
    },
  });
}
