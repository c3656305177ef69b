// The page that an invite link opens.
/** @import { Workspace } from "./types" */
import { useEffect, useState } from "preact/hooks";
import { ApiError, get, post } from "./api.js";
import { withArticle } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { forgetSession, session, signIn } from "./session.js";
import { Avatar, whenLoaded } from "./ui.js";

/* This sessionStorage key is set only by the visitor's click, so that merely opening a link never joins a workspace. */
const WANTED = "gatehouse.wants-to-join";
const UNUSABLE = "This invite is no longer usable. Ask whoever sent it for a new one.";

/** @type {Record<string, string>} */
const REFUSALS = {
  invite_not_found: UNUSABLE,
  inviter_not_allowed: UNUSABLE,
  invite_expired: "This invite has expired. Ask whoever sent it for a new one.",
  invite_used_up: "This invite has been used up. Ask whoever sent it for a new one.",
  banned: "You are banned from this workspace, so you cannot join it.",
  platform_banned: "You are banned from this platform, so you cannot join.",
};

/** @param {{code: string}} props */
export function Join({ code }) {
  const preview = useLoaded(() => get(`/invites/${code}`), code);
  if (preview.error instanceof ApiError && preview.error.status === 404) {
    return html`<article class="card"><h1>This invite is no longer usable</h1>
      <p class="muted">It may have expired, been used up or been revoked. Ask whoever sent it for a new one.</p></article>`;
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
    return html`<p role="status">You are in, as ${withArticle(joined.role ?? role)}.</p><a href="/console/#/${joined.id}">See who is here</a>`;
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
    return html`<p class="problem" role="alert">${REFUSALS[error.reason]}</p>`;
  }
  const signedIn = viewer && error?.status !== 401;
  return html`<p class="muted">You are invited to join as ${withArticle(role)}.</p>
    ${error && html`<p class="problem" role="alert">${error.message}</p>`}
    <button aria-busy=${busy} onClick=${signedIn ? join : signInAndJoin}>${signedIn ? `Join as ${viewer.name}` : "Sign in and join"}</button>`;
}
