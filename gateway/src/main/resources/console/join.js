// The page that an invite link opens.
/** @import { Workspace } from "./types" */
import { useEffect, useState } from "preact/hooks";
import { ApiError, get, post } from "./api.js";
import { exactly, withArticle } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { useTitle } from "./route.js";
import { forgetSession, session, signIn } from "./session.js";
import { Avatar, appealLink, whenLoaded } from "./ui.js";

/* This sessionStorage key is set only by the visitor's click, so that merely opening a link never joins a workspace. */
const WANTED = "gatehouse.wants-to-join";
const UNUSABLE = "This invite is no longer usable. Ask whoever sent it for a new one.";

/** @type {Record<string, string>} */
const REFUSALS = {
  invite_not_found: UNUSABLE,
  inviter_not_allowed: UNUSABLE,
  invite_superseded: "This invite was made before you were removed. Ask for a new one.",
  invite_expired: "This invite has expired. Ask whoever sent it for a new one.",
  invite_used_up: "This invite has been used up. Ask whoever sent it for a new one.",
  banned: "You are banned from this workspace, so you cannot join it.",
  platform_banned: "You are banned from this platform, so you cannot join.",
};

/** @param {{code: string}} props */
export function Join({ code }) {
  const preview = useLoaded(() => get(`/invites/${code}`), code);
  useTitle(preview.value ? `Join ${preview.value.invite.workspace_name}` : "Invite");
  if (preview.error instanceof ApiError && preview.error.status === 404) {
    return html`<${Spent} code=${code} cause=${preview.error.message} />`;
  }
  return whenLoaded(
    preview,
    ({ invite }) => html`<article class="card">
    <${Avatar} name=${invite.workspace_name} icon=${invite.icon_url} square />
    <h1>${invite.workspace_name}</h1>
    <${Acceptance} code=${code} role=${invite.role} />
  </article>`,
  );
}

/**
 * An invite that admits nobody new. Accepting it still tells a member, such as the one who used it up, their workspace.
 * @param {{code: string, cause: string}} props
 */
function Spent({ code, cause }) {
  const { value, error } = useLoaded(async () => (session() ? post(`/invites/${code}/accept`) : null), code);
  if (value) {
    return html`<article class="card"><h1>${value.workspace.name}</h1>${welcome(value.workspace)}</article>`;
  }
  if (value === undefined && !error) {
    return html`<div class="state" aria-busy="true">Loading…</div>`;
  }
  const signedOut = !session() || (error instanceof ApiError && error.status === 401);
  return html`<article class="card"><h1>This invite is no longer usable</h1>
    <p class="muted">${cause} Ask whoever sent it for a new one.</p>
    ${signedOut && html`<button class="quiet" onClick=${signIn}>Already joined? Sign in</button>`}
  </article>`;
}

/** @param {Workspace} workspace */
function welcome({ id, role = "member" }) {
  const chat = session()?.chat_url?.replaceAll("{workspace_id}", id);
  return html`<p role="status">You are in, as ${withArticle(role)}.</p>
    ${chat ? html`<a href=${chat}>Go to the chat</a>` : html`<p class="muted">Open your chat app to find the workspace.</p>`}`;
}

/** @param {{code: string, role: string}} props */
function Acceptance({ code, role }) {
  const [state, setState] = useState(/** @type {{busy?: boolean, joined?: Workspace, error?: ApiError}} */ ({}));
  const viewer = session();
  const signInAndJoin = () => {
    sessionStorage.setItem(WANTED, code);
    signIn();
  };
  const join = () => {
    setState({ busy: true });
    post(`/invites/${code}/accept`).then(
      ({ workspace }) => setState({ joined: workspace }),
      (error) => setState({ error }),
    );
  };
  useEffect(() => {
    if (viewer && sessionStorage.getItem(WANTED) === code) {
      sessionStorage.removeItem(WANTED);
      join();
    }
  }, []);

  const { busy, joined, error } = state;
  if (joined) {
    return welcome(joined);
  }
  if (error?.reason === "email_mismatch") {
    const switchAccount = () => {
      forgetSession();
      signInAndJoin();
    };
    return html`<p class="problem" role="alert">${error.message}</p>
      <p class="muted">You are signed in as ${viewer?.email ?? viewer?.name}.</p>
      <button onClick=${switchAccount}>Use another account</button>`;
  }
  if (error && REFUSALS[error.reason]) {
    return html`<p class="problem" role="alert">${REFUSALS[error.reason]}${error.until && ` The ban ends on ${exactly(error.until)}.`}</p>
      ${error.sanctionId && appealLink(error.sanctionId)}`;
  }
  const signedIn = viewer && error?.status !== 401;
  return html`<p class="muted">You are invited to join as ${withArticle(role)}.</p>
    ${error && html`<p class="problem" role="alert">${error.message}</p>`}
    <button aria-busy=${busy} onClick=${signedIn ? join : signInAndJoin}>${signedIn ? `Join as ${viewer.name}` : "Sign in and join"}</button>`;
}
