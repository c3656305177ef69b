// The signed-in user. The token is kept in sessionStorage, so it belongs to this tab only.
/** @import { Session } from "./types" */

const SESSION = "gatehouse.session";
const RETURN_TO = "gatehouse.return-to";
const SIGNED_OUT = "gatehouse.signed-out";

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
  location.replace(sessionStorage.getItem(RETURN_TO) ?? "/console/");
}
