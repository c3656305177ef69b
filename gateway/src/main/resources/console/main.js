/** @import { Session } from "./types" */
import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Expiry } from "./expiry.js";
import { keepFocusIn } from "./focus.js";
import { Home } from "./home.js";
import { html } from "./html.js";
import { Join } from "./join.js";
import { OwnRecord } from "./own-record.js";
import { Platform } from "./platform.js";
import { useRoute } from "./route.js";
import { finishSignIn, forgetSession, session, signIn } from "./session.js";
import { WorkspacePage } from "./workspace.js";

function App() {
  const viewer = session();
  const signOut = () => {
    forgetSession();
    location.reload();
  };
  return html`<header class="top"><div class="bar">
      <span class="grow"><a class="brand" href="/console/#/"><img src="/console/icon.svg" width="26" height="26" alt="" />Gatehouse</a></span>
      ${viewer?.platform_admin && html`<a href="/console/#/platform">Platform</a>`}
      ${viewer && html`<a href="/console/#/me">Your record</a><small>${viewer.name}</small><button class="quiet" onClick=${signOut}>Sign out</button>`}
    </div></header>
    <main>${location.pathname.startsWith("/console") && html`<${Expiry} />`}<${Page} viewer=${viewer} /></main>`;
}

/** @param {{viewer: Session | null}} props */
function Page({ viewer }) {
  const [id, tab, detail] = useRoute().segments;
  const [, area, code] = location.pathname.split("/");
  if (area === "join") {
    return html`<${Join} code=${code} />`;
  }
  if (code === "callback") {
    return html`<${Callback} />`;
  }
  if (!viewer) {
    return html`<article class="card">
      <h1>Moderator's console</h1>
      <p class="muted">Members, invites, bans, reports and the audit log of your workspaces, and your own sanctions and appeals.</p>
      <button onClick=${signIn}>Sign in</button>
    </article>`;
  }

  if (id === "me") {
    return html`<${OwnRecord} />`;
  }
  if (id === "platform") {
    return html`<${Platform} tab=${tab} />`;
  }
  return id ? html`<${WorkspacePage} key=${id} id=${id} tab=${tab} detail=${detail} />` : html`<${Home} />`;
}

function Callback() {
  const [problem, setProblem] = useState("");
  useEffect(() => {
    finishSignIn().catch((error) => setProblem(error.message));
  }, []);
  return problem
    ? html`<article class="card"><h1>Sign-in failed</h1><p role="alert">${problem}</p><button onClick=${signIn}>Try again</button></article>`
    : html`<div class="state" aria-busy="true">Signing in…</div>`;
}

const root = /** @type {HTMLElement} */ (document.getElementById("app"));
keepFocusIn(root);
render(html`<${App} />`, root);
