import { useEffect, useState } from "preact/hooks";
import { html } from "./html.js";
import { hasExpired, renewSession, sessionChanges } from "./session.js";

/** Offers a new sign-in once the token has run out. The page stays as it is, with whatever was typed. */
export function Expiry() {
  const [expired, setExpired] = useState(hasExpired());
  useEffect(() => {
    const changed = () => setExpired(hasExpired());
    changed();
    sessionChanges.addEventListener("change", changed);
    return () => sessionChanges.removeEventListener("change", changed);
  }, []);
  return (
    expired &&
    html`<div class="bar notice" role="alert">
      <span class="grow">Your sign-in has run out. What you have typed stays here.</span>
      <button type="button" onClick=${renewSession}>Sign in again</button>
    </div>`
  );
}
