// The dialogs that impose and lift platform bans.
/** @import { User } from "./types" */
import { download, get, pages, post } from "./api.js";
import { ask, attempt, tell } from "./dialog.js";
import { count } from "./format.js";
import { html } from "./html.js";
import { BAN_LENGTHS, Length, secondsOf, warnOnce } from "./sanction-fields.js";
import { choice } from "./ui.js";

export const REASONS = new Map([
  ["spam", "Spam"],
  ["harassment", "Harassment"],
  ["medical_misinfo", "Medical misinformation"],
  ["tos_violation", "Breaking the terms of service"],
  ["other", "Other"],
]);

export function ban(id = "", name = "") {
  const check = warnOnce(isKnown, "Nobody with this id has signed in.");
  ask({
    title: `Ban ${name || "a user"} from the platform?`,
    body: [
      html`<p>They are refused in every workspace. Their memberships return when the ban ends.</p>`,
      html`<label>User id<input name="user_id" required defaultValue=${id} /></label>`,
      choice("Reason", "reason", [...REASONS]),
      html`<label>Details<input name="reason_detail" /></label>`,
      html`<${Length} options=${BAN_LENGTHS} />`,
    ],
    confirm: "Ban",
    danger: true,
    run: async (fields) => {
      const user = fields.user_id?.trim() ?? "";
      const duration_seconds = secondsOf(fields);
      await check(user);
      await post(onUser(user, duration_seconds ? "suspend" : "ban"), {
        reason: fields.reason,
        reason_detail: fields.reason_detail,
        duration_seconds,
      });
      return `Banned ${user === id ? name : user}.`;
    },
  });
}

/** @param {string} user @param {string} name */
export function lift(user, name) {
  ask({
    title: `Lift the ban on ${name}?`,
    confirm: "Lift ban",
    run: () => post(onUser(user, "unban")).then(() => `The ban on ${name} is lifted.`),
  });
}

/** @param {string} user @param {string} name */
export function revokeRoles(user, name) {
  ask({
    title: `Revoke the platform roles of ${name}?`,
    body: html`<p>Take the roles away at your identity provider too, or their next sign-in brings them back.</p>`,
    confirm: "Revoke roles",
    danger: true,
    run: () => post(onUser(user, "revoke-roles")).then(() => `${name} has no platform role now.`),
  });
}

/** @param {string} user @param {string} name */
export function exportData(user, name) {
  return attempt(() =>
    download(onUser(user, "export"), "gatehouse-data.json").then(() => `The data of ${name} is downloaded.`),
  );
}

/** @param {string} user @param {string} name */
export function erase(user, name) {
  ask({
    title: `Erase ${name}?`,
    body: [
      html`<p>They leave every workspace, and one with nobody else in it is deleted. Their name and address are removed, with what they wrote in reports and appeals and what moderators wrote about them. The evidence of an open case is kept until that case is resolved. Their bans stay. This cannot be undone.</p>`,
      html`<label>Type their id, <bdi>${user}</bdi>, to confirm<input name="user_id" required autocomplete="off" /></label>`,
    ],
    confirm: "Erase",
    danger: true,
    run: async (fields) => {
      if (fields.user_id?.trim() !== user.trim()) throw new Error("That is not their id.");
      await post(onUser(user, "erase"));
      followErasure(user).catch(() => tell("The erasure goes on, but its progress cannot be read just now."));
      return `${name} is being erased.`;
    },
  });
}

/** @param {string} user @returns {Promise<void>} */
async function followErasure(user) {
  const { status, held_cases } = (await get(onUser(user, "erasure"))).erasure;
  if (status !== "done") {
    await new Promise((resolve) => setTimeout(resolve, 2000));
    return followErasure(user);
  }
  tell(
    `The erasure of ${user} is done.${held_cases ? ` The evidence of ${count(held_cases, "open case")} goes when each is resolved.` : ""}`,
  );
}

/** @param {string} id */
async function isKnown(id) {
  /** @type {{items: User[]}} */
  const { items } = await pages("/v1/admin/users", "users", { query: id })("", 200);
  return items.some(({ user_id }) => user_id === id);
}

/** @param {string} user @param {string} step */
function onUser(user, step) {
  return `/v1/admin/users/${encodeURIComponent(user)}/${step}`;
}
