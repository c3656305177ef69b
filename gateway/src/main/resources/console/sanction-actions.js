// The dialogs that impose, change and lift bans and timeouts.
/** @import { Failure, Member, Place, Sanction, SanctionList } from "./types" */
import { orNone, post } from "./api.js";
import { ask } from "./dialog.js";
import { count, label, nameOf } from "./format.js";
import { html } from "./html.js";
import {
  BAN_LENGTHS,
  changesOf,
  hideField,
  reasonField,
  restoreField,
  sanctionFields,
  TIMEOUT_LENGTHS,
  termsOf,
  warnOnce,
} from "./sanction-fields.js";

export const NAMES_SHOWN = 20;

/** @param {Sanction} sanction */
export function targetOf(sanction) {
  return sanction.user_display_name ?? sanction.user_id;
}

/** @param {string[]} names */
export function some(names) {
  return `${names.slice(0, NAMES_SHOWN).join(", ")}${names.length > NAMES_SHOWN ? " and more" : ""}`;
}

/** Says whom a bulk action did not reach, and why. @param {Failure[]} failed @param {Member[]} [members] */
export function missed(failed, members = []) {
  const names = new Map(members.map((member) => [member.user_id, nameOf(member)]));
  const each = failed.map(({ user_id, reason }) => `${names.get(user_id) ?? user_id} (${label(reason).toLowerCase()})`);
  return failed.length ? `Not done for ${some(each)}.` : "";
}

/** @param {Place} place @param {Member[]} members @param {() => void} [done] */
export function ban(place, members, done) {
  const names = members.map(nameOf);
  ask({
    title: `Ban ${names.length === 1 ? names[0] : count(names.length, "member")}?`,
    body: [
      names.length > 1 && html`<p class="muted">${some(names)}</p>`,
      html`<p>They are put out at once, and no invite lets them back while the ban lasts.</p>`,
      sanctionFields(BAN_LENGTHS),
      hideField(),
    ],
    confirm: "Ban",
    danger: true,
    run: async (fields) => {
      // Someone who leaves while the dialog is open is banned all the same.
      const terms = { ...termsOf(fields), allow_non_member: true, user_ids: members.map(({ user_id }) => user_id) };
      const { bans, failed } = await post(`${place.path}/bans/bulk-create`, terms);
      if (bans.length === 0) {
        throw new Error(missed(failed, members));
      }
      done?.();
      return `Banned ${names.length === 1 ? names[0] : count(bans.length, "member")}. ${missed(failed, members)}`;
    },
  });
}

/** @param {Place} place */
export function banById(place, id = "") {
  const check = warnOnce(
    async (user_id) => Boolean(await orNone(post(`${place.path}/members/get`, { user_id }))),
    "Nobody with this id is known in this workspace.",
  );
  ask({
    title: "Ban by id",
    body: [
      html`<label>User id<input name="user_id" required defaultValue=${id} /></label>`,
      sanctionFields(BAN_LENGTHS),
      hideField(),
    ],
    confirm: "Ban",
    danger: true,
    run: async (fields) => {
      const user_id = fields.user_id?.trim() ?? "";
      await check(user_id);
      await post(`${place.path}/bans/create`, { ...termsOf(fields), user_id, allow_non_member: true });
      return `Banned ${user_id}.`;
    },
  });
}

/** @param {Place} place @param {Member} member */
export function timeOut(place, member) {
  ask({
    title: `Time out ${nameOf(member)}?`,
    body: [html`<p>Meanwhile they can read, but not post.</p>`, sanctionFields(TIMEOUT_LENGTHS)],
    confirm: "Time out",
    danger: true,
    run: (fields) =>
      post(`${place.path}/timeouts/create`, {
        ...termsOf(fields),
        user_id: member.user_id,
        allow_non_member: true,
      }).then(() => `${nameOf(member)} is timed out.`),
  });
}

/** @param {SanctionList} list @param {Sanction} sanction */
export function change({ path, kind, ofWorkspace }, sanction) {
  const mayHide = kind === "ban" && ofWorkspace;
  ask({
    title: `Change the ${kind} of ${targetOf(sanction)}`,
    body: [
      html`<p>A new length counts from now.</p>`,
      sanctionFields(kind === "ban" ? BAN_LENGTHS : TIMEOUT_LENGTHS, sanction),
      mayHide && hideField(sanction.hide_messages),
    ],
    confirm: "Save",
    run: async (fields) => {
      const changes = changesOf(fields, sanction, mayHide);
      if (Object.values(changes).every((value) => value === undefined)) {
        return "Nothing was changed.";
      }
      await post(`${path}/${kind}s/update`, { ...changes, user_id: sanction.user_id });
      return `The ${kind} is changed.`;
    },
  });
}

/** Lifts one sanction, or several workspace bans.
 * @param {SanctionList} list @param {Sanction[]} sanctions @param {() => void} [done] */
export function lift({ path, kind, ofWorkspace }, sanctions, done) {
  const names = sanctions.map(targetOf);
  const what = names.length === 1 ? `the ${kind} on ${names[0]}` : count(names.length, kind);
  const mayRestore = kind === "ban" && ofWorkspace;
  const ids = sanctions.map(({ user_id }) => user_id);
  ask({
    title: `Lift ${what}?`,
    body: [names.length > 1 && html`<p class="muted">${some(names)}</p>`, reasonField(), mayRestore && restoreField()],
    confirm: `Lift ${kind}`,
    run: async ({ reason, restore }) => {
      if (ids.length === 1 && !restore) {
        await post(`${path}/${kind}s/remove`, { user_id: ids[0], reason });
        done?.();
        return `Lifted ${what}.`;
      }
      const terms = { user_ids: ids, reason, restore_membership: Boolean(restore) };
      const { lifted, restored, failed } = await post(`${path}/bans/bulk-remove`, terms);
      done?.();
      const rest =
        restore && restored.length < lifted.length ? "The others were not members when they were banned. " : "";
      return `Lifted ${count(lifted.length, "ban")}, and restored ${count(restored.length, "member")}. ${rest}${missed(failed)}`;
    },
  });
}
