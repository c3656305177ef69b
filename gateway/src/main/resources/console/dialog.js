// Confirmation dialogs, and the toast that reports the result of a change.
/** @import { Question } from "./types" */

import { render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ApiError } from "./api.js";
import { Expiry } from "./expiry.js";
import { html } from "./html.js";
import { refresh } from "./live.js";
import { appealLink, fieldsOf } from "./ui.js";

const TOAST_MS = 6000;
const host = document.body.appendChild(document.createElement("div"));
const toast = document.body.appendChild(
  Object.assign(document.createElement("div"), { className: "toast", role: "status" }),
);
let toastTimer = 0;

/** @param {string} text */
export function tell(text) {
  toast.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.replaceChildren(), TOAST_MS);
}

/**
 * Makes a change that needs no confirmation, and shows its result.
 * @param {() => Promise<string>} change
 */
export async function attempt(change) {
  tell(await change().catch((error) => error.message));
  refresh();
}

/**
 * Copies text to the clipboard, which browsers allow only over HTTPS and on loopback. Returns what to tell the viewer.
 * @param {string} text @param {string} what
 */
export async function copied(text, what) {
  try {
    await navigator.clipboard.writeText(text);
    return `${what} is copied.`;
  } catch {
    return "The browser would not copy it. Select it on the page.";
  }
}

/** @param {string} text @param {string} what */
export async function copy(text, what) {
  tell(await copied(text, what));
}

/** @param {Question} question */
export function ask(question) {
  render(null, host);
  render(html`<${Dialog} ...${question} />`, host);
}

/** @param {Question} props */
function Dialog({ title, body, confirm, danger, run }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [state, setState] = useState(
    /** @type {{busy: boolean, problem: string, sanction?: string}} */ ({ busy: false, problem: "" }),
  );
  useLayoutEffect(() => dialog.current?.showModal(), []);

  const submit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    if (state.busy) return;
    const fields = fieldsOf(event);
    setState({ busy: true, problem: "" });
    try {
      tell(await run(fields));
      dialog.current?.close();
    } catch (error) {
      const problem = error instanceof Error ? error.message : String(error);
      const refusal = error instanceof ApiError ? error : undefined;
      setState({ busy: false, problem: refusal?.status === 401 ? "" : problem, sanction: refusal?.sanctionId });
      // The viewer may have closed the dialog with Escape while the request was running.
      if (!dialog.current?.open) tell(problem);
    }
    refresh();
  };

  return html`<dialog ref=${dialog} aria-labelledby="dialog-title"><article><form onSubmit=${submit}>
    <h2 id="dialog-title">${title}</h2>
    ${body}
    <${Expiry} />
    ${state.problem && html`<p class="problem" role="alert">${state.problem}</p>`}
    ${state.sanction && html`<p onClick=${() => dialog.current?.close()}>${appealLink(state.sanction)}</p>`}
    <div class="bar">
      <button type="button" class="secondary outline" disabled=${state.busy} onClick=${() => dialog.current?.close()}>Cancel</button>
      <button class=${danger ? "danger" : ""} aria-busy=${state.busy}>${confirm}</button>
    </div>
  </form></article></dialog>`;
}
