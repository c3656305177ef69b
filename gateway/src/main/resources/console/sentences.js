// Turns audit entries into sentences.
/** @import { Entry } from "./types" */
import { label, span, withArticle } from "./format.js";
import { html } from "./html.js";

/** @typedef {Entry["metadata"] & {actor: unknown, target: unknown, channel: string, term: string}} Parts */

/**
 * Maps each audit action to its label in the filter and to the function that writes its sentence.
 * @type {Record<string, [string, (parts: Parts) => unknown]>}
 */
export const ACTIONS = {
  ban_user: ["Bans", (p) => html`${p.actor} banned ${p.target}${p.channel && ` from ${p.channel}`}${p.term}`],
  unban_user: ["Lifted bans", (p) => html`${p.actor} lifted the ban on ${p.target}${p.channel && ` in ${p.channel}`}`],
  ban_expired: ["Expired bans", (p) => html`The ban on ${p.target}${p.channel && ` in ${p.channel}`} ran out`],
  timeout_user: ["Timeouts", (p) => html`${p.actor} timed out ${p.target}${p.term}`],
  remove_timeout: ["Ended timeouts", (p) => html`${p.actor} ended the timeout of ${p.target}`],
  change_role: [
    "Role changes",
    (p) => html`${p.actor} changed the role of ${p.target} from ${p.old_role} to ${p.new_role}`,
  ],
  remove_member: ["Removals", (p) => html`${p.actor} removed ${p.target}`],
  add_member: ["Added members", (p) => html`${p.actor} added ${p.target} as ${withArticle(p.new_role ?? "member")}`],
  transfer_ownership: ["Transfers", (p) => html`${p.actor} handed ownership to ${p.target}`],
  update_workspace: [
    "Workspace changes",
    (p) =>
      html`${p.actor} ${renamed(p, "the workspace") ?? `changed the ${p.old?.icon_url === p.new?.icon_url ? "settings" : "icon"}`}`,
  ],
  delete_workspace: ["Workspace deletion", (p) => html`${p.actor} deleted the workspace`],
  create_invite: ["New invites", (p) => html`${p.actor} created ${invite(p)}`],
  revoke_invite: ["Revoked invites", (p) => html`${p.actor} revoked ${invite(p)}`],
  create_channel: ["New channels", (p) => html`${p.actor} created ${p.channel}`],
  update_channel: ["Channel changes", (p) => html`${p.actor} ${renamed(p, "a channel") ?? `changed ${p.channel}`}`],
  delete_channel: ["Deleted channels", (p) => html`${p.actor} deleted ${p.channel}`],
  remove_channel_member: ["Channel removals", (p) => html`${p.actor} removed ${p.target} from ${p.channel}`],
  revoke_roles: ["Revoked roles", (p) => html`${p.actor} revoked the platform roles of ${p.target}`],
};

/**
 * @param {Entry} entry @param {Map<string, string>} channelNames
 * @param {(filter: "actor_id" | "target_id", id: string, name: string) => unknown} person
 */
export function sentence(entry, channelNames, person) {
  const { metadata, actor_id, target_id } = entry;
  const channel =
    metadata.channel_id && (metadata.new?.name ?? metadata.old?.name ?? channelNames.get(metadata.channel_id));
  const parts = {
    ...metadata,
    actor: person("actor_id", actor_id, entry.actor_display_name ?? (actor_id === "system" ? "The system" : actor_id)),
    target: person("target_id", target_id, entry.target_display_name ?? target_id),
    channel: channel ? `# ${channel}` : metadata.channel_id ? "a deleted channel" : "",
    term: metadata.expires_at
      ? ` for ${span((Date.parse(metadata.expires_at) - Date.parse(entry.created_at)) / 1000)}`
      : "",
  };
  return ACTIONS[entry.action]?.[1](parts) ?? html`${parts.actor}: ${label(entry.action)}`;
}

/** @param {Parts} parts @param {string} what */
function renamed(parts, what) {
  return parts.old?.name === parts.new?.name
    ? undefined
    : `renamed ${what} from “${parts.old?.name}” to “${parts.new?.name}”`;
}

/** @param {Parts} parts */
function invite({ role = "member", invited_email }) {
  return `${withArticle(role)} invite${invited_email ? ` for ${invited_email}` : ""}`;
}
