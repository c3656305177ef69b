// The URL's fragment holds the page and its filters, so that any view can be reloaded or sent to a colleague.
/** @import { Fields } from "./types" */
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { filled } from "./api.js";
import { instant, localTime } from "./format.js";
import { html } from "./html.js";
import { choice, fieldsOf } from "./ui.js";

const TYPING_PAUSE_MS = 250;
/* The URL holds such a field as an instant, so that it means the same in another time zone. */
const TIME_FIELD = "[type=datetime-local]";

/* Each list's place is a parameter whose name starts with this. It holds the cursors of the pages up to the current one. */
const PAGE = "page";

/** Applies what has been typed into the filters and is not in the URL yet. @type {(() => void) | undefined} */
let applyTyped;

export function route() {
  const [path = "", query] = location.hash.split("?");
  const parameters = new URLSearchParams(query);
  return {
    segments: path.split("/").slice(1).map(decode),
    /** @type {Fields} */
    filters: Object.fromEntries([...parameters].filter(([name]) => !name.startsWith(PAGE))),
    cursorsOf: (/** @type {string} */ list) => parameters.get(PAGE + list)?.split(".") ?? [],
  };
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

/** Changes some of the URL's parameters, without a new entry in the history. @param {Fields} changes */
export function setParameters(changes) {
  const parameters = Object.fromEntries(new URLSearchParams(location.hash.split("?")[1]));
  location.replace(href(route().segments, { ...parameters, ...changes }));
}

/** @param {string} list @param {string[]} cursors */
export function setPage(list, cursors) {
  setParameters({ [PAGE + list]: cursors.join(".") });
}

/**
 * Brings the URL up to date with the filters on the screen, before an action that reaches all who match. If a filter is
 * only half filled in, it points the viewer to that one and returns false.
 */
export function applyFilters() {
  applyTyped?.();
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
  const forgetTyped = () => {
    clearTimeout(timer.current);
    applyTyped = undefined;
  };
  useLayoutEffect(() => forgetTyped, []);
  const changed = (/** @type {Event} */ event) => {
    const fields = fieldsOf(event);
    for (const field of form.current?.querySelectorAll(TIME_FIELD) ?? []) {
      const name = field.getAttribute("name") ?? "";
      fields[name] = instant(fields[name]);
    }
    forgetTyped();
    applyTyped = () => {
      forgetTyped();
      // Every list goes back to its first page.
      location.replace(href(route().segments, { ...route().filters, ...fields }));
    };
    timer.current = setTimeout(applyTyped, TYPING_PAUSE_MS);
  };
  return html`<form class="bar" ref=${form} onInput=${changed} onSubmit=${(/** @type {Event} */ event) => event.preventDefault()}>${children}</form>`;
}

/** @param {string} what @param {string} [hint] */
export function searchField(what, hint = "Name, e-mail or id") {
  return html`<input class="grow" name="query" aria-label="Search ${what}" placeholder=${hint} />`;
}

/** The filters of a queue of cases or appeals. @param {[string, string][]} statuses */
export function queueFilters(statuses) {
  const { status = "", order = "" } = route().filters;
  /** @type {[string, string][]} */
  const orders = [
    ["", "Oldest first"],
    ["newest", "Newest first"],
  ];
  return {
    filters: filled({ status, order }),
    form: html`<${Filters}>${choice("Show", "status", statuses)}${choice("Order", "order", orders)}<//>`,
  };
}

/**
 * @param {string} name @param {string[]} base @param {{name: string, title: string, count?: unknown}[]} tabs @param {string} [current]
 */
export function tabBar(name, base, tabs, current) {
  return html`<nav class="tabs" aria-label=${name}>
    ${tabs.map((tab) => html`<a href=${href([...base, tab.name])} aria-current=${tab.name === current ? "page" : null}>${tab.title}${tab.count && [" ", tab.count]}</a>`)}
  </nav>`;
}
