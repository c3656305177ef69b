// The signed-in user. The token is kept in sessionStorage, so it belongs to this tab only.
/** @import { Session } from "./types" */

const SESSION = "gatehouse.session";
const RETURN_TO = "gatehouse.return-to";
const SIGNED_OUT = "gatehouse.signed-out";
const RENEWAL = "gatehouse.renewal";

/** Fires `change` when the token runs out, and when it is renewed. */
export const sessionChanges = new EventTarget();
let expiredToken = "";

export function hasExpired() {
  return session()?.access_token === expiredToken;
}

/** @param {string} token one that the server has refused */
export function noteExpired(token) {
  if (token === session()?.access_token && token !== expiredToken) {
    expiredToken = token;
    sessionChanges.dispatchEvent(new Event("change"));
  }
}

/** Signs in again in another window, so that this page is not left. That window starts with a copy of this one's storage. */
export function renewSession() {
  const channel = new BroadcastChannel(`${RENEWAL}.${crypto.getRandomValues(new Uint32Array(4)).join("")}`);
  channel.onmessage = ({ data }) => {
    const sameUser = data.user_id === session()?.user_id;
    channel.close();
    sessionStorage.setItem(SESSION, JSON.stringify(data));
    return sameUser ? sessionChanges.dispatchEvent(new Event("change")) : location.reload();
  };
  sessionStorage.setItem(RENEWAL, channel.name);
  open("/console/sign-in", "_blank", "popup,width=520,height=720");
  sessionStorage.removeItem(RENEWAL);
}

/** @returns {Session | null} */
export function session() {
  return JSON.parse(sessionStorage.getItem(SESSION) ?? "null");
}

/** Starts a sign-in. The return URL is stored locally, so that an invite code never reaches the provider. */
export function signIn() {
  if (location.pathname !== "/console/callback") {
    sessionStorage.setItem(RETURN_TO, location.pathname + location.hash);
  }
  location.assign(`/console/sign-in${sessionStorage.getItem(SIGNED_OUT) ? "?prompt=login" : ""}`);
}

/** Signs out of this tab. The provider's session continues, so the next sign-in forces its login prompt. */
export function forgetSession() {
  sessionStorage.removeItem(SESSION);
  sessionStorage.setItem(SIGNED_OUT, "true");
}

export async function finishSignIn() {
  const response = await fetch(`/console/session${location.search}`, { method: "POST" });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.error.message);
  }
  sessionStorage.setItem(SESSION, JSON.stringify(answer));
  sessionStorage.removeItem(SIGNED_OUT);
  const renewal = sessionStorage.getItem(RENEWAL);
  if (renewal) {
    sessionStorage.removeItem(RENEWAL);
    new BroadcastChannel(renewal).postMessage(answer);
    close();
  }
  location.replace(sessionStorage.getItem(RETURN_TO) ?? "/console/");
}
