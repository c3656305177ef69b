/** @import { Page } from "./types" */
import { useState } from "preact/hooks";
import { attempt } from "./dialog.js";
import { count } from "./format.js";
import { html } from "./html.js";
import { applyFilters } from "./route.js";

/* A bulk route takes this many users. */
const MOST = 1000;
const PAGE_SIZE = 200;

/**
 * Lets the viewer tick people in a list, across its pages and filters.
 * @template {{user_id: string}} T
 * @param {() => (cursor: string, limit?: number) => Promise<Page<T>>} matching gives the list for the filters of the moment
 * @param {(item: T) => boolean} selectable @param {(item: T) => string} nameOf
 */
export function useSelection(matching, selectable, nameOf) {
  const [selected, setSelected] = useState(/** @type {T[]} */ ([]));
  const selectAll = async () => {
    const load = matching();
    /** @type {T[]} */
    const found = [];
    /** @type {string | undefined} */
    let cursor = "";
    while (cursor !== undefined && found.length <= MOST) {
      /** @type {Page<T>} */
      const page = await load(cursor, PAGE_SIZE);
      found.push(...page.items.filter(selectable));
      cursor = page.next;
    }
    setSelected(found.slice(0, MOST));
    return found.length > MOST ? `Only the first ${count(MOST, "row")} are selected.` : "";
  };
  return {
    all: html`<button class="quiet" onClick=${() => applyFilters() && attempt(selectAll)}>Select all that match</button>`,
    box: (/** @type {T} */ item) => {
      const others = selected.filter(({ user_id }) => user_id !== item.user_id);
      const checked = others.length < selected.length;
      return selectable(item)
        ? tickBox(`Select ${nameOf(item)}`, checked, () => setSelected(checked ? others : [...selected, item]))
        : html`<span class="box" />`;
    },
    /** @param {string} noun @param {string} text @param {(items: T[], done: () => void) => void} act */
    bar: (noun, text, act) =>
      selected.length > 0 &&
      html`<div class="bar selection">
        <span class="grow">${count(selected.length, noun)} selected</span>
        <button class="quiet" onClick=${() => setSelected([])}>Clear</button>
        <button class="danger" onClick=${() => act(selected, () => setSelected([]))}>${text}</button>
      </div>`,
  };
}

/** The label around the box makes it large enough to touch. @param {string} name @param {boolean} checked @param {() => void} toggle */
export function tickBox(name, checked, toggle) {
  return html`<label class="box"><input type="checkbox" aria-label=${name} checked=${checked} onChange=${toggle} /></label>`;
}
