// Who is signed in. The token lives in this tab only.
/** @import { Session } from "./types" */

const SESSION = "gatehouse.session";
const RETURN_TO = "gatehouse.return-to";
const SIGNED_OUT = "gatehouse.signed-out";

/** @returns {Session | null} */
export function session() {
  return JSON.parse(sessionStorage.getItem(SESSION) ?? "null");
}

/** Where to come back to stays here, so that an invite's code never reaches the provider. */
export function signIn() {
  if (location.pathname !== "/console/callback") {
    sessionStorage.setItem(RETURN_TO, location.pathname + location.hash);
  }
  location.assign(`/console/sign-in${sessionStorage.getItem(SIGNED_OUT) ? "?prompt=login" : ""}`);
}

/** The provider's own session goes on, so the next sign-in asks who it is. */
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
  location.replace(sessionStorage.getItem(RETURN_TO) ?? "/console/");
}
