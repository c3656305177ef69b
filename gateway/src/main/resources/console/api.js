/** @import { FileColumn, Page } from "./types" */
import { exactly, label, span } from "./format.js";
import { noteExpired, session } from "./session.js";

const PAGE_SIZE = 25;
/* After this many empty pages in a row, the viewer decides whether to go on. */
const MOST_SKIPPED = 100;

export class ApiError extends Error {
  /** @param {number} status @param {string} reason @param {string} message @param {{sanction_id?: string, until?: string, columns?: FileColumn[]}} [details] the viewer's sanction or the file's columns, if they are the cause */
  constructor(status, reason, message, { sanction_id, until, columns } = {}) {
    super(until ? `${message} It ends on ${exactly(until)}.` : withoutFieldNames(message));
    this.sanctionId = sanction_id;
    this.until = until;
    this.columns = columns;
    this.status = status;
    this.reason = reason;
  }
}

/** The API's messages name a request's fields, which the viewer has not seen. @param {string} message */
function withoutFieldNames(message) {
  return message
    .replace(
      /^duration_seconds must be between 1 and (\d+)/,
      (_, most) => `The longest duration is ${span(Number(most))}`,
    )
    .replace(/Read it again before you dismiss it/, "Cancel, read it, and resolve the case again")
    .replace(/^is_default .*/, "Only a public channel can be a default.")
    .replace(/^user_id\b/, "This person")
    .replace(/^[a-z_.]+(?= )/, (field) => label(field.replace(/.*\./, "")));
}

/** Throws an ApiError unless the answer is 200. @param {string} path @param {RequestInit} [options] */
export async function request(path, options = {}) {
  const token = session()?.access_token;
  const headers = { ...options.headers, ...(token && { Authorization: `Bearer ${token}` }) };
  const response = await fetch(path, { ...options, headers }).catch(() => {
    throw new ApiError(0, "unavailable", "The server cannot be reached.");
  });
  if (response.ok) {
    return response;
  }
  if (response.status === 401 && token) {
    noteExpired(token);
  }
  // The platform API (/v1/admin) has the message at the top level of its error body.
  const body = await response.json().catch(() => ({}));
  throw new ApiError(
    response.status,
    body.error?.reason ?? "",
    body.error?.message ?? body.message ?? `The server answered ${response.status}.`,
    body.error?.message ? body.error : body,
  );
}

/** @param {string} path */
export async function get(path) {
  return (await request(path)).json();
}

/** @param {string} path @param {object} [body] */
export async function post(path, body = {}) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return (await request(path, options)).json();
}

/**
 * Saves an answer as a file. It uses fetch, because a plain link could not send the token.
 * @param {string} path @param {string} name
 */
export async function download(path, name) {
  const href = URL.createObjectURL(await (await request(path)).blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/**
 * A request reads only so many rows, so a page may be empty although another follows. Such pages are passed over.
 * @template T
 * @param {string} path @param {string} items @param {object} [filters]
 * @returns {(cursor: string, limit?: number) => Promise<Page<T>>}
 */
export function pages(path, items, filters = {}) {
  return async (first, limit = PAGE_SIZE) => {
    for (let cursor = first, skipped = 0; ; skipped++) {
      const page = /^\/(v1|me)\//.test(path)
        ? await get(`${path}?${new URLSearchParams({ ...filters, cursor, limit: `${limit}` })}`)
        : await post(path, { ...filters, cursor, limit });
      if (page[items].length > 0 || !page.next_cursor || skipped === MOST_SKIPPED) {
        return { items: page[items], next: page.next_cursor };
      }
      cursor = page.next_cursor;
    }
  };
}

/**
 * Asks the server which of these actions the viewer may take. The answers are in the order of the questions.
 * @param {[action: string, type: string, id: string][]} questions @returns {Promise<boolean[]>}
 */
export async function may(questions) {
  if (questions.length === 0) {
    return [];
  }
  const { evaluations } = await post("/access/v1/evaluations", {
    subject: { type: "user", id: session()?.user_id },
    evaluations: questions.map(([name, type, id]) => ({ action: { name }, resource: { type, id } })),
  });
  return evaluations.map((/** @type {{decision: boolean}} */ answer) => answer.decision);
}

/**
 * Drops a form's empty fields, because the API would treat an empty string as a value.
 * @param {Record<string, string>} fields
 */
export function filled(fields) {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ""));
}

/**
 * Resolves to undefined if the request is refused with one of the statuses.
 * @template T @param {Promise<T>} answer
 */
export function orNone(answer, statuses = [404]) {
  return answer.catch((error) => (statuses.includes(error.status) ? undefined : Promise.reject(error)));
}
