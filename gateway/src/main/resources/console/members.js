/** @import { Fields, Member, Place } from "./types" */
import { useState } from "preact/hooks";
import { filled, pages } from "./api.js";
import { count, label, OWNER, ROLES, timeLeft } from "./format.js";
import { html } from "./html.js";
import { ban, changeRole, endTimeout, nameOf, remove, timeOut } from "./member-actions.js";
import { session } from "./session.js";
import { Avatar, action, badge, Filters, PagedList } from "./ui.js";

/** @param {{place: Place}} props */
export function Members({ place }) {
  const [filters, setFilters] = useState(/** @type {Fields} */ ({}));
  const [selected, setSelected] = useState(/** @type {Member[]} */ ([]));

  const row = (/** @type {Member} */ member) => {
    const name = nameOf(member);
    const inReach = place.may.moderate && member.user_id !== session()?.user_id && !member.is_banned;
    const below = inReach && ROLES.indexOf(member.role) < place.rank;
    const others = selected.filter(({ user_id }) => user_id !== member.user_id);
    const checked = others.length < selected.length;
    return html`<li key=${member.user_id}>
      ${
        below
          ? html`<input type="checkbox" aria-label="Select ${name}" checked=${checked} onChange=${() => setSelected(checked ? others : [...selected, member])} />`
          : place.may.moderate && html`<span class="no-box" />`
      }
      <${Avatar} name=${name} />
      <div class="what">
        <strong>${name}</strong>
        ${member.role !== "member" && badge(member.role)}
        ${member.is_banned && badge("banned", true)}
        ${member.timed_out_until && badge(`timed out, ${timeLeft(member.timed_out_until)}`, true)}
        <small>${member.email ?? member.user_id}</small>
      </div>
      <div class="actions">
        ${
          (below || (inReach && place.rank >= OWNER)) && [
            action("Change role", name, () => changeRole(place, member)),
            below &&
              (member.timed_out_until
                ? action("End timeout", name, () => endTimeout(place, member))
                : action("Time out", name, () => timeOut(place, member))),
            action("Remove", name, () => remove(place, member)),
            below && action("Ban", name, () => ban(place, [member], () => setSelected(others)), true),
          ]
        }
      </div>
    </li>`;
  };

  return html`<${Filters} onChange=${setFilters}>
      <input class="grow" name="query" aria-label="Search members" placeholder="Name or e-mail" />
      <select name="role" aria-label="Role"><option value="">All roles</option>${ROLES.map((role) => html`<option value=${role}>${label(role)}s</option>`)}</select>
    <//>
    <${PagedList} key=${JSON.stringify(filters)} load=${pages(`${place.path}/members/list`, "members", filled(filters))} row=${row} empty="No member matches." />
    ${
      selected.length > 0 &&
      place.may.moderate &&
      html`<div class="bar selection">
      <span class="grow">${count(selected.length, "member")} selected</span>
      <button class="quiet" onClick=${() => setSelected([])}>Clear</button>
      <button class="danger" onClick=${() => ban(place, selected, () => setSelected([]))}>Ban selected</button>
    </div>`
    }`;
}
