// Turns audit entries into sentences.
/** @import { Entry, JoinLimit } from "./types" */
import { exactly, inviteName, label, span, withArticle } from "./format.js";
import { html } from "./html.js";
import { href, person } from "./route.js";

/** @typedef {Entry["metadata"] & {actor: unknown, target: unknown, channel: string, term: string, invite: unknown}} Parts */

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
  warn_user: ["Warnings", (p) => html`${p.actor} warned ${p.target}`],
  remove_warning: ["Removed warnings", (p) => html`${p.actor} removed a warning of ${p.target}`],
  decide_appeal: [
    "Appeals",
    (p) =>
      html`${p.actor} ${p.decision} the appeal of ${p.target} against a ${p.kind}${p.channel && ` from ${p.channel}`}`,
  ],
  change_role: [
    "Role changes",
    (p) => html`${p.actor} changed the role of ${p.target} from ${p.old_role} to ${p.new_role}`,
  ],
  remove_member: ["Removals", (p) => html`${p.actor} removed ${p.target}`],
  add_member: ["Added members", (p) => html`${p.actor} added ${p.target} as ${withArticle(p.new_role ?? "member")}`],
  transfer_ownership: ["Transfers", (p) => html`${p.actor} handed ownership to ${p.target}`],
  update_ban: [
    "Changed bans",
    (p) => html`${p.actor} changed the ban on ${p.target}${p.channel && ` in ${p.channel}`}: ${differences(p)}`,
  ],
  update_timeout: ["Changed timeouts", (p) => html`${p.actor} changed the timeout of ${p.target}: ${differences(p)}`],
  update_member: [
    "Nicknames",
    (p) =>
      html`${p.actor} changed the nickname of ${p.target} from ${shown(p.old_nickname)} to ${shown(p.new_nickname)}`,
  ],
  pause_invites: [
    "Paused invites",
    (p) => html`${p.actor} paused invite links${p.until && ` until ${exactly(p.until)}`}`,
  ],
  resume_invites: ["Resumed invites", (p) => html`${p.actor} resumed invite links`],
  update_workspace: ["Workspace changes", (p) => html`${p.actor} changed the workspace: ${differences(p)}`],
  delete_workspace: ["Workspace deletion", (p) => html`${p.actor} deleted the workspace`],
  create_invite: ["New invites", (p) => html`${p.actor} created ${p.invite}`],
  adopt_invite: ["Adopted invites", (p) => html`${p.actor} adopted ${p.invite}`],
  revoke_invite: ["Revoked invites", (p) => html`${p.actor} revoked ${p.invite}`],
  create_channel: ["New channels", (p) => html`${p.actor} created ${p.channel}`],
  update_channel: ["Channel changes", (p) => html`${p.actor} changed ${p.channel}: ${differences(p)}`],
  delete_channel: ["Deleted channels", (p) => html`${p.actor} deleted ${p.channel}`],
  add_channel_member: ["Channel additions", (p) => html`${p.actor} added ${p.target} to ${p.channel}, from outside it`],
  remove_channel_member: ["Channel removals", (p) => html`${p.actor} removed ${p.target} from ${p.channel}`],
  erase_user: ["Erased a user", (p) => html`${p.actor} erased ${p.target}`],
  revoke_roles: ["Revoked roles", (p) => html`${p.actor} revoked the platform roles of ${p.target}`],
};

const UNNAMED = new Map([
  ["system", "The system"],
  ["hidden", "A moderator"],
]);

/** @type {Record<string, string>} */
const FIELD_NAMES = { expires_at: "end", is_default: "default", owner_id: "owner" };

/** @param {Entry} entry @param {Map<string, string>} channelNames */
export function sentence(entry, channelNames) {
  const { metadata, actor_id, target_id, workspace_id } = entry;
  const state = entry.action.endsWith("_channel") ? (metadata.new ?? metadata.old) : undefined;
  const channel = metadata.channel_id && (state?.name ?? channelNames.get(metadata.channel_id));
  const link = (/** @type {string} */ id, name = id) =>
    workspace_id
      ? person(workspace_id, id, name)
      : html`<a class="name" href=${href(["platform", "users"], { query: id })}><bdi>${name}</bdi></a>`;
  const invite = inviteName(metadata, withArticle);
  const parts = {
    ...metadata,
    actor: UNNAMED.get(actor_id) ?? link(actor_id, entry.actor_display_name),
    target: link(target_id, entry.target_display_name),
    invite: html`<a href=${href([workspace_id ?? "", "invites", target_id])}>${invite}</a>`,
    channel: channel
      ? `# ${channel}`
      : metadata.channel_id
        ? "a channel"
        : metadata.scope === "platform"
          ? "the platform"
          : "",
    term: metadata.expires_at
      ? ` for ${span((Date.parse(metadata.expires_at) - Date.parse(entry.created_at)) / 1000)}`
      : "",
  };
  return ACTIONS[entry.action]?.[1](parts) ?? html`${parts.actor}: ${label(entry.action)}`;
}

/** Lists each field that differs between `old` and `new`, with both values. @param {Parts} parts */
function differences(parts) {
  const [before = {}, after = {}] = [parts.old, parts.new].map((state) => {
    const { settings, ...rest } = state ?? {};
    return /** @type {Record<string, unknown>} */ ({ ...rest, ...settings });
  });
  return (
    Object.keys({ ...before, ...after })
      .filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]))
      .map((field) =>
        field === "icon_url"
          ? `icon ${after[field] ? "replaced" : "removed"}`
          : `${FIELD_NAMES[field] ?? label(field).toLowerCase()} from ${shown(before[field], field)} to ${shown(after[field], field)}`,
      )
      .join("; ") || "nothing that you may read"
  );
}

/** @param {unknown} value */
function shown(value, field = "") {
  if (field === "expires_at") {
    return value ? exactly(String(value)) : "never";
  }
  if (typeof value === "boolean") {
    return value ? "on" : "off";
  }
  if (value && field === "join_limit") {
    const { count, seconds, pause_seconds } = /** @type {JoinLimit} */ (value);
    return `${count} in ${span(seconds)}, pausing for ${span(pause_seconds)}`;
  }
  return value ? `“${value}”` : "none";
}
