// Who may invite to which role, and which links stop working when someone loses that right.
/** @import { Invite, Place, Role } from "./types" */
import { pages } from "./api.js";
import { ADMIN, count, OWNER, ROLES } from "./format.js";
import { html } from "./html.js";
import { session } from "./session.js";

const ROWS = 200;

/** @type {Record<string, Role>} */
const LOWEST_ROLE = { everyone: "guest", members: "member", admins: "admin" };

/** The roles that someone of this rank may invite to. @param {Place} place @param {number} rank */
export function invitableRoles(place, rank) {
  const lowest = LOWEST_ROLE[String(place.workspace.parsed_settings.who_can_create_invites)] ?? "admin";
  if (rank < ROLES.indexOf(lowest)) return [];
  return rank >= OWNER ? ROLES : ROLES.slice(0, Math.min(rank + 1, ADMIN));
}

/**
 * Loads the working invites that rest on a member's role. Gives undefined if it cannot, so that an outage of invites
 * keeps nobody from removing a member.
 * @param {Place} place @param {string} [user] the viewer, if absent @returns {Promise<Invite[] | undefined>}
 */
export async function linksOf(place, user) {
  if (!user && session()?.platform_admin) return [];
  const load = pages(`${place.path}/invites/list`, "invites", { created_by: user ?? session()?.user_id });
  /** @type {Invite[]} */
  const all = [];
  try {
    for (let cursor = /** @type {string | undefined} */ (""); cursor !== undefined; ) {
      const page = await load(cursor, ROWS);
      all.push(...page.items);
      cursor = page.next;
    }
  } catch {
    return undefined;
  }
  return all.filter((invite) => invite.status === "active");
}

/**
 * Warns of the links that stop working when their creator gets another role, or none.
 * @param {Place} place @param {Invite[] | undefined} links @param {string} creator @param {Role} [role]
 */
export function linkWarning(place, links, creator, role) {
  const kept = role ? invitableRoles(place, ROLES.indexOf(role)) : [];
  const lost = links?.filter((invite) => !kept.includes(invite.role)).length;
  if (lost === 0) return null;
  const what = lost
    ? `${count(lost, "invite link")} that ${creator} made will`
    : `Invite links that ${creator} made may`;
  return html`<p class="notice" role="alert">${what} stop working. Under Invites, anyone from admin up can adopt a link that they could make themselves.</p>`;
}
