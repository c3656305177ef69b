// One workspace: its heading, and the tabs that the viewer may see.
/** @import { Place } from "./types" */
import { get, may, orNone, post } from "./api.js";
import { Appeals } from "./appeals.js";
import { BanImportPage } from "./ban-import.js";
import { Reports } from "./cases.js";
import { Channels } from "./channels.js";
import { ADMIN, exactly, ROLES } from "./format.js";
import { html } from "./html.js";
import { Invites } from "./invites.js";
import { useEvents, useLoaded } from "./live.js";
import { Log } from "./log.js";
import { leave } from "./member-actions.js";
import { Members } from "./members.js";
import { Person } from "./person.js";
import { tabBar, useTitle } from "./route.js";
import { Bans, Timeouts } from "./sanctions.js";
import { session } from "./session.js";
import { Settings } from "./settings.js";
import { Avatar, appealLink, badge, whenLoaded } from "./ui.js";

/** @type {{name: string, title: string, view: Function, shown: (place: Place, waiting: Record<string, string>) => boolean}[]} */
const TABS = [
  { name: "members", title: "Members", view: Members, shown: () => true },
  { name: "reports", title: "Reports", view: Reports, shown: (place) => place.administers },
  // A channel's owner decides the appeals against its bans, whatever their role.
  {
    name: "appeals",
    title: "Appeals",
    view: Appeals,
    shown: (place, waiting) => (place.administers ? place.may.moderate : "appeals" in waiting),
  },
  { name: "bans", title: "Bans", view: BansTab, shown: (place) => place.administers },
  { name: "timeouts", title: "Timeouts", view: Timeouts, shown: (place) => place.administers },
  { name: "invites", title: "Invites", view: Invites, shown: (place) => place.administers || place.may.create_invite },
  { name: "channels", title: "Channels", view: Channels, shown: () => true },
  { name: "log", title: "Audit log", view: Log, shown: (place) => place.administers },
  { name: "settings", title: "Settings", view: Settings, shown: (place) => place.may.moderate },
];

/** @param {{place: Place, detail?: string}} props */
function BansTab({ place, detail }) {
  return html`<${detail === "import" ? BanImportPage : Bans} place=${place} />`;
}

/** @param {{id: string, tab?: string, detail?: string}} props */
export function WorkspacePage({ id, tab, detail }) {
  const path = `/workspaces/${encodeURIComponent(id)}`;
  const connected = useEvents(path);
  const loaded = useLoaded(() => loadPlace(id, path), id);
  const administers = loaded.value?.administers ?? false;
  const waiting = useLoaded(() => countWaiting(path, administers), `${administers}`).value ?? {};
  return whenLoaded(loaded, (place) => {
    const { name, icon_url, role } = place.workspace;
    const tabs = TABS.filter(({ shown }) => shown(place, waiting)).map((one) => ({
      ...one,
      count: waiting[one.name] && badge(waiting[one.name] ?? "", true),
    }));
    const current = tab === "people" && detail ? undefined : (tabs.find(({ name }) => name === tab) ?? tabs[0]);
    return html`<div class="bar">
        <${Avatar} name=${name} icon=${icon_url} square />
        <div class="what"><h1>${name}</h1><small>Your role: ${role ?? "platform admin"}</small></div>
        ${connected ? badge("Live") : badge("Connecting…", true)}
        ${role && html`<button class="quiet" onClick=${() => leave(place)}>Leave</button>`}
      </div>
      ${place.timedOutUntil && html`<p class="notice" role="status">You are timed out until ${exactly(place.timedOutUntil)}. You can read, but not post or moderate. ${appealLink()}</p>`}
      ${tabBar("Workspace", [id], tabs, current?.name)}
      ${current && !detail && html`<${Title} text="${current.title} · ${name}" />`}
      <${current?.view ?? Person} place=${place} detail=${detail} />`;
  });
}

/** @param {{text: string}} props */
function Title({ text }) {
  useTitle(text);
  return null;
}

/** @param {string} id @param {string} path @returns {Promise<Place>} */
async function loadPlace(id, path) {
  const [{ workspace }, [posts = false, moderate = false, create_invite = false, create_channel = false]] =
    await Promise.all([
      get(path),
      may(["post", "moderate", "create_invite", "create_channel"].map((action) => [action, "workspace", id])),
    ]);
  const own = posts ? undefined : await orNone(post(`${path}/members/get`, { user_id: session()?.user_id }));
  const rank = session()?.platform_admin ? ROLES.length : ROLES.indexOf(workspace.role);
  return {
    workspace,
    path,
    rank,
    administers: rank >= ADMIN,
    may: { post: posts, moderate, create_invite, create_channel },
    timedOutUntil: own?.member.timed_out_until,
  };
}

/** Counts what waits in each queue that the viewer may read, by its tab's name. An empty queue has an empty text.
 * @param {string} path @param {boolean} administers */
async function countWaiting(path, administers) {
  /** @type {Record<string, string>} */
  const waiting = {};
  const count = async (/** @type {string} */ tab, /** @type {string} */ items, /** @type {number} */ limit) => {
    const page = await orNone(post(`${path}/${items}/list`, { limit }), [403, 404]);
    if (page) waiting[tab] = `${page[items].length || ""}${page.has_more ? "+" : ""}`;
  };
  await Promise.all([administers && count("reports", "cases", 99), count("appeals", "appeals", 25)]);
  return waiting;
}
