/** @import { Page } from "./types" */
import { useState } from "preact/hooks";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { setPage, useRoute } from "./route.js";
import { whenLoaded } from "./ui.js";

/**
 * Shows a list one page at a time, so that its length does not matter. Give it a key that changes with its filters,
 * and a `name` if it is not the only list on the screen.
 * @template T @param {{load: (cursor: string) => Promise<Page<T>>, row: (item: T) => unknown, empty: string, name?: string}} props
 */
export function PagedList({ load, row, empty, name = "" }) {
  const cursors = useRoute().cursorsOf(name);
  const [turned, setTurned] = useState(false);
  const cursor = cursors.at(-1) ?? "";
  const loaded = useLoaded(() => load(cursor), cursor);
  const next = loaded.value?.next;
  const turnTo = (/** @type {string[]} */ page) => {
    setTurned(true);
    setPage(name, page);
  };
  // The buttons stay while a page loads, and are never disabled, so that they keep the focus.
  return html`${whenLoaded(loaded, ({ items }) => (items.length ? html`<ul class="rows">${items.map(row)}</ul>` : html`<div class="state">${next ? "Nothing to show on this page. Try the next." : empty}</div>`))}
    ${
      (next || cursor || turned) &&
      html`<div class="bar" key="pager">
      <button class="quiet" aria-disabled=${!cursor} onClick=${() => cursor && turnTo(cursors.slice(0, -1))}>Previous</button>
      <small>Page ${cursors.length + 1}</small>
      <button class="quiet" aria-disabled=${!next} onClick=${() => next && turnTo([...cursors, next])}>Next</button>
    </div>`
    }`;
}
