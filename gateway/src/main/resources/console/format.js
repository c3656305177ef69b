/** @import { Invite, Member, Role } from "./types" */

/**
 * The roles, from lowest to highest.
 * @type {Role[]}
 */
export const ROLES = ["guest", "member", "admin", "owner"];
export const ADMIN = ROLES.indexOf("admin");
export const OWNER = ROLES.indexOf("owner");

/** @type {[string, number][]} */
const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
];

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * Formats a duration, such as "3 hours".
 * @param {number} seconds
 */
export function span(seconds) {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size * 0.99) ?? ["second", 1];
  return count(Math.max(1, Math.round(seconds / size)), unit);
}

/** @param {string} end */
export function timeLeft(end) {
  return `${span((Date.parse(end) - Date.now()) / 1000)} left`;
}

/** @param {string} time */
export function ago(time) {
  const seconds = (Date.now() - Date.parse(time)) / 1000;
  return seconds < 60 ? "just now" : `${span(seconds)} ago`;
}

/**
 * Puts the article before a role, as in "an admin".
 * @param {string} role
 */
export function withArticle(role) {
  return `${/^[ao]/.test(role) ? "an" : "a"} ${role}`;
}

/**
 * Turns a snake_case name into a label, such as "Tos violation".
 * @param {string} name
 */
export function label(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/** Formats a time in the viewer's time zone. @param {string} time */
export function exactly(time) {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "long" });
}

/** Turns the value of a `datetime-local` field into an ISO time, or an empty string. @param {string} [local] */
export function instant(local) {
  return (local && new Date(local).toJSON()) || "";
}

/** @param {Member} member */
export function nameOf(member) {
  return member.display_name_override ?? member.display_name;
}

/** @param {{role?: string, invited_email?: string, label?: string}} invite */
export function inviteName({ role = "member", invited_email, label: text }, showRole = label) {
  return `${showRole(role)} invite${text ? ` “${text}”` : ""}${invited_email ? ` for ${invited_email}` : ""}`;
}

/** Says why an invite admits nobody, or nothing if it works. @param {Invite} invite */
export function inviteStatus({ status }) {
  if (status === "inviter_not_allowed") return "not working: its creator lost the right";
  return status === "active" ? "" : status.replace("_", " ");
}

/** Turns an ISO time into the value of a `datetime-local` field. @param {string} time */
export function localTime(time) {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toJSON()?.slice(0, 16) ?? "";
}
