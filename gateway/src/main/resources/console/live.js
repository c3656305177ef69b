// Keeps what is on the screen current.
/** @import { Loaded } from "./types" */
import { useEffect, useState } from "preact/hooks";
import { ApiError, request } from "./api.js";
import { session, sessionChanges } from "./session.js";

const GATHER_MS = 400;
const RECONNECT_MS = 3000;
const changes = new EventTarget();
let gathering = false;
sessionChanges.addEventListener("change", refresh);

/** Makes everything load again. */
export function refresh() {
  changes.dispatchEvent(new Event("change"));
}

/** Coalesces refreshes, so that a burst of thousands of events causes only a few reloads. */
function refreshSoon() {
  if (!gathering) {
    gathering = true;
    setTimeout(() => {
      gathering = false;
      refresh();
    }, GATHER_MS);
  }
}

/**
 * Loads a value now, whenever the key changes, and on each refresh. The old value stays visible during a refresh.
 * @template T @param {() => Promise<T>} load @param {string} key @returns {Loaded<T>}
 */
export function useLoaded(load, key) {
  const [state, setState] = useState(/** @type {{key?: string, value?: T, error?: Error}} */ ({}));
  useEffect(() => {
    let [current, busy, again] = [true, false, false];
    const run = async () => {
      again = busy;
      if (!busy) {
        busy = true;
        const result = await load().then(
          (value) => ({ value }),
          (error) => ({ error }),
        );
        busy = false;
        if (current) {
          // Keep the old value after a transient failure or an expired token, so that the viewer does not lose what they are working on.
          const transient = "error" in result && ![403, 404].includes(result.error.status);
          setState((old) => (transient && old.key === key && old.value !== undefined ? old : { key, ...result }));
          if (again) run();
        }
      }
    };
    run();
    changes.addEventListener("change", run);
    return () => {
      current = false;
      changes.removeEventListener("change", run);
    };
  }, [key]);
  return { ...(state.key === key && state), retry: refresh };
}

/**
 * Refreshes on a timer, for pages that have no event stream.
 * @param {number} milliseconds
 */
export function useRefreshEvery(milliseconds) {
  useEffect(() => {
    const timer = setInterval(refresh, milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
}

/** Refreshes on the workspace's events. It uses fetch, since EventSource cannot send a token. @param {string} path */
export function useEvents(path) {
  const [connected, setConnected] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const listen = async () => {
      try {
        const reader = (await request(`${path}/events`, { signal: stop.signal })).body?.getReader();
        setConnected(true);
        // Heartbeats refresh too. That updates relative times, and loads audit entries written after their event.
        while (reader && !(await reader.read()).done) {
          refreshSoon();
        }
      } catch (error) {
        if (stop.signal.aborted || (error instanceof ApiError && [401, 403, 404].includes(error.status))) {
          setConnected(false);
          return refreshSoon();
        }
      }
      setConnected(false);
      refreshSoon();
      setTimeout(listen, RECONNECT_MS);
    };
    listen();
    return () => stop.abort();
  }, [path, session()?.access_token]);
  return connected;
}
