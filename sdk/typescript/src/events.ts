import { createParser } from "eventsource-parser";
import { GatehouseError } from "./error.js";
import type { EventData } from "./generated/event-data.js";
import { attempt, pause, type Settings } from "./transport.js";

export type { EventData };

/** A CloudEvent. Testing `type` narrows `data`. Later versions add types, so ignore those that you do not know. */
export type GatehouseEvent = {
  [Type in keyof EventData]: {
    /** The same when the event is repeated. */
    id: string;
    type: Type;
    source: string;
    /** Counts up within `source`. A stream leaves it out of the events of reports, warnings and appeals. */
    sequence?: string;
    time: string;
    data: EventData[Type];
  };
}[keyof EventData];

/** The stream has connected, and does not replay what came before. List what you need again. */
export interface Reset {
  type: "reset";
}

// The gateway sends a heartbeat every 15 s.
const LONGEST_SILENCE_MS = 45_000;

export async function* stream(
  settings: Settings,
  url: string,
  signal: AbortSignal,
): AsyncGenerator<GatehouseEvent | Reset> {
  for (let failures = 1; !signal.aborted; failures++) {
    let retryAfterMs = 0;
    try {
      // Any Last-Event-ID makes the gateway start with `reset`.
      const response = await attempt(settings, new Request(url, { headers: { "Last-Event-ID": "0" } }), signal);
      failures = 1;
      if (response.body) yield* read(response.body);
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof GatehouseError && error.temporary)) throw error;
      retryAfterMs = error.retryAfterMs;
    }
    await pause(failures, retryAfterMs, signal);
  }
}

/** Ends when the connection does, or goes silent. */
async function* read(body: ReadableStream<Uint8Array>): AsyncGenerator<GatehouseEvent | Reset> {
  const events: (GatehouseEvent | Reset)[] = [];
  const parser = createParser({
    onEvent: ({ event, data }) => events.push(event === "reset" ? { type: "reset" } : JSON.parse(data)),
  });
  const decoder = new TextDecoder();
  const reader = body.getReader();
  const close = () => reader.cancel().catch(() => {});
  try {
    while (true) {
      const watchdog = setTimeout(close, LONGEST_SILENCE_MS);
      const chunk = await reader.read().catch(() => undefined);
      clearTimeout(watchdog);
      if (!chunk?.value) return;
      parser.feed(decoder.decode(chunk.value, { stream: true }));
      yield* events.splice(0);
    }
  } finally {
    await close();
  }
}
