import { type GatehouseEvent, type Reset, stream } from "./events.js";
import { createClient } from "./generated/api/client/index.js";
import { Operations } from "./generated/api/sdk.gen.js";
import type { Decision } from "./generated/api/types.gen.js";
import { paginate } from "./paging.js";
import { type Settings, send } from "./transport.js";

export type Action = "read" | "post" | "moderate" | "create_channel" | "create_invite" | "pin_message" | "manage_emoji";

/** A workspace by its id, or a channel by its id or `external_id`. */
export type Place = { workspace: string } | { channel: string };

/** The client. It has a method for each route, named as in the API reference, which returns the body or throws a `GatehouseError`. */
export class Gatehouse extends Operations {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    if (!/^https?:\/\//.test(settings.url) || !settings.token) {
      throw new TypeError("Gatehouse needs a url that starts with http:// or https://, and a token.");
    }
    const url = settings.url.replace(/\/+$/, "");
    // The generated client always passes a Request.
    super({
      client: createClient({
        baseUrl: url,
        throwOnError: true,
        fetch: (request) => send(settings, request as Request),
      }),
    });
    this.#settings = { ...settings, url };
  }

  /** Asks whether the user may act now. The answer is an object, so test its `decision`. Do not cache it. */
  check(user: string, action: Action, place: Place): Promise<Decision> {
    return this.evaluate({ body: { subject: { type: "user", id: user }, ...question(action, place) } });
  }

  /** Yields the ids of the members who may act now, such as those to deliver a message to. */
  async *whoMay(action: Action, place: Place): AsyncGenerator<string> {
    const body = { subject: { type: "user" }, ...question(action, place) };
    const page = (token: string) => this.searchSubjects({ body: { ...body, page: { token, limit: 200 } } });
    for await (const user of paginate("results", page)) yield user.id;
  }

  /**
   * Yields a workspace's live events, and reconnects by itself. Each connection, the first too, starts with `reset`. It
   * throws once the caller may no longer listen, and ends when the loop is left or the signal is aborted.
   */
  events(workspace: string, options: { signal?: AbortSignal } = {}): AsyncGenerator<GatehouseEvent | Reset> {
    const url = `${this.#settings.url}/workspaces/${encodeURIComponent(workspace)}/events`;
    return stream(this.#settings, url, options.signal ?? new AbortController().signal);
  }
}

function question(action: Action, place: Place) {
  // A channel that is undefined must not fall back to the workspace, where a channel's ban does not count.
  const type = "channel" in Object(place) ? "channel" : "workspace";
  const id = (place as Record<string, string | undefined> | undefined)?.[type];
  if (id == null) throw new TypeError(`The place has no ${type}. Pass { channel: id } or { workspace: id }.`);
  return { action: { name: action }, resource: { type, id } };
}
