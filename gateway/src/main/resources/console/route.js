// The URL's fragment holds the page and its filters, so that any view can be reloaded or sent to a colleague.
/** @import { Fields } from "./types" */
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { filled } from "./api.js";
import { instant, localTime } from "./format.js";
import { html } from "./html.js";
import { fieldsOf } from "./ui.js";

const TYPING_PAUSE_MS = 250;
/* The URL holds such a field as an instant, so that it means the same in another time zone. */
const TIME_FIELD = "[type=datetime-local]";

/** @returns {{segments: string[], filters: Fields}} */
export function route() {
  const [path = "", query] = location.hash.split("?");
  return { segments: path.split("/").slice(1).map(decode), filters: Object.fromEntries(new URLSearchParams(query)) };
}

/** @param {string} segment */
function decode(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Renders the component again whenever the route changes. */
export function useRoute() {
  const [, setHash] = useState(location.hash);
  useEffect(() => {
    const changed = () => setHash(location.hash);
    addEventListener("hashchange", changed);
    return () => removeEventListener("hashchange", changed);
  }, []);
  return route();
}

/** @param {string[]} segments @param {Fields} [filters] */
export function href(segments, filters = {}) {
  const query = new URLSearchParams(filled(filters)).toString();
  return `#/${segments.map(encodeURIComponent).join("/")}${query && `?${query}`}`;
}

/** A link to a person's page. The name is isolated, so that right-to-left text cannot reorder its sentence.
 * @param {string} workspace @param {string} id @param {string} [name] */
export function person(workspace, id, name = id) {
  return html`<a class="name" href=${href([workspace, "people", id])}><bdi>${name}</bdi></a>`;
}

/** Changes some of the URL's filters, without a new entry in the history. @param {Fields} changes */
export function setFilters(changes) {
  const { segments, filters } = route();
  location.replace(href(segments, { ...filters, ...changes }));
}

/** Points the viewer to a filter that is only half filled in, and would otherwise be ignored. */
export function filtersAreComplete() {
  return [...document.forms].filter((form) => form.matches("main form.bar")).every((form) => form.reportValidity());
}

/** @param {string} title */
export function useTitle(title) {
  useEffect(() => {
    document.title = `${title} · Gatehouse`;
  }, [title]);
}

/**
 * A form whose fields are the URL's filters.
 * @param {{children: unknown}} props
 */
export function Filters({ children }) {
  const form = useRef(/** @type {HTMLFormElement | null} */ (null));
  const timer = useRef(0);
  const { filters } = useRoute();
  useLayoutEffect(() => {
    for (const field of form.current?.querySelectorAll("input, select") ?? []) {
      if (field !== document.activeElement) {
        const value = filters[field.getAttribute("name") ?? ""] ?? "";
        Object.assign(field, { value: field.matches(TIME_FIELD) ? localTime(value) : value });
      }
    }
  }, [location.hash]);
  useLayoutEffect(() => () => clearTimeout(timer.current), []);
  const changed = (/** @type {Event} */ event) => {
    const fields = fieldsOf(event);
    for (const field of form.current?.querySelectorAll(TIME_FIELD) ?? []) {
      const name = field.getAttribute("name") ?? "";
      fields[name] = instant(fields[name]);
    }
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setFilters(fields), TYPING_PAUSE_MS);
  };
  return html`<form class="bar" ref=${form} onInput=${changed} onSubmit=${(/** @type {Event} */ event) => event.preventDefault()}>${children}</form>`;
}

/** @param {string} what @param {string} [hint] */
export function searchField(what, hint = "Name, e-mail or id") {
  return html`<input class="grow" name="query" aria-label="Search ${what}" placeholder=${hint} />`;
}

/**
 * @param {string} name @param {string[]} base @param {{name: string, title: string}[]} tabs @param {string} [current]
 */
export function tabBar(name, base, tabs, current) {
  return html`<nav class="tabs" aria-label=${name}>
    ${tabs.map((tab) => html`<a href=${href([...base, tab.name])} aria-current=${tab.name === current ? "page" : null}>${tab.title}</a>`)}
  </nav>`;
}
