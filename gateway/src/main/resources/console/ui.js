// The components that all pages share.
/** @import { Fields, Loaded } from "./types" */
import { ApiError } from "./api.js";
import { ago, exactly, span } from "./format.js";
import { html } from "./html.js";

/** @template T @param {Loaded<T>} loaded @param {(value: T) => unknown} show */
export function whenLoaded({ value, error, retry }, show) {
  if (error instanceof ApiError && error.status === 401) {
    return html`<div class="state">Sign in again to see this.</div>`;
  }
  if (error) {
    const final = error instanceof ApiError && [403, 404].includes(error.status);
    return html`<div class="state" role="alert">
      <p class="problem">${error.message}</p>
      ${error instanceof ApiError && error.sanctionId && html`<p>${appealLink(error.sanctionId)}</p>`}
      ${final ? html`<a href="/console/#/">Back to your workspaces</a>` : html`<button class="quiet" onClick=${retry}>Try again</button>`}
    </div>`;
  }
  return value === undefined ? html`<div class="state" aria-busy="true">Loading…</div>` : show(value);
}

/** Leads from a refusal to the viewer's own page. @param {string} [sanction] */
export function appealLink(sanction) {
  return html`<a href="/console/#/me${sanction && `?sanction_id=${encodeURIComponent(sanction)}`}">See why, or appeal</a>`;
}

/** Shows someone's own words as text, with their line breaks. @param {string} [text] */
export function quote(text) {
  return text && html`<blockquote dir="auto">${text}</blockquote>`;
}

/** @param {string} text @param {string} name */
export function textArea(text, name, required = false) {
  return html`<label>${text}<textarea name=${name} rows="3" required=${required} /></label>`;
}

/**
 * Shows an icon or an initial. Users get an initial, because loading their pictures would tell other hosts who is
 * looking.
 * @param {{name: string, icon?: string, square?: boolean}} props
 */
export function Avatar({ name, icon, square }) {
  const style = square ? "avatar square" : "avatar";
  return icon
    ? html`<img class=${style} src=${icon} alt="" />`
    : html`<span class=${style} aria-hidden="true">${(name.match(/[\p{L}\p{N}]/u)?.[0] ?? "?").toUpperCase()}</span>`;
}

/**
 * A button in a list row. Its screen-reader label names its target.
 * @param {string} text @param {string} target @param {() => unknown} act
 */
export function action(text, target, act, danger = false) {
  return html`<button class=${danger ? "quiet danger" : "quiet"} aria-label="${text}: ${target}" onClick=${act}>${text}</button>`;
}

/** @param {string} text */
export function badge(text, warning = false) {
  return html`<span class=${warning ? "badge warning" : "badge"}>${text}</span>`;
}

/** @param {string} time */
export function when(time) {
  return html`<time datetime=${time} title=${exactly(time)}>${ago(time)}</time>`;
}

/** `chosen` is only the default, so that a refresh does not undo the viewer's choice.
 * @param {string} text @param {string} name @param {[value: string, text: string][]} options @param {string} [chosen] */
export function choice(text, name, options, chosen) {
  return html`<label>${text}<select name=${name}>
    ${options.map(([value, text]) => html`<option key=${value} value=${value} defaultSelected=${value === chosen}>${text}</option>`)}
  </select></label>`;
}

/**
 * Builds the options of a duration menu. Each amount is in units of `unit` seconds.
 * @param {number[]} amounts @returns {[string, string][]}
 */
export function durations(amounts, unit = 3600) {
  return amounts.map((amount) => [`${amount}`, span(amount * unit)]);
}

/** @param {Event} event from a form @returns {Fields} */
export function fieldsOf(event) {
  const form = new FormData(/** @type {HTMLFormElement} */ (event.currentTarget));
  return Object.fromEntries([...form].map(([name, value]) => [name, String(value)]));
}
