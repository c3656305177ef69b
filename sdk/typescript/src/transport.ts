import { GatehouseError, noAnswer, refusal } from "./error.js";
import { REPEATABLE_POSTS } from "./generated/repeatable.js";

export interface Settings {
  /** The gateway's address, such as `https://api.example.com`. */
  url: string;
  /** An access token, or a function that returns a current one. The function is called before each attempt. */
  token: string | (() => string | Promise<string>);
  /** How often a request is sent again after a temporary failure. Default: 3. */
  retries?: number;
  /** How long one attempt may take. Default: 10,000, and 100,000 for an upload. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

const LONGEST_PAUSE_MS = 30_000;

/** Sends a request until it succeeds, or throws its {@link GatehouseError}. */
export async function send(settings: Settings, request: Request): Promise<Response> {
  // The generated client leaves the placeholder of a missing parameter in the path.
  const missing = /\/%7B(\w+)%7D(\/|$)/.exec(new URL(request.url).pathname);
  if (missing) throw new TypeError(`path.${missing[1]} is missing.`);
  const repeatable =
    request.method === "GET" || (request.method === "POST" && REPEATABLE_POSTS.test(new URL(request.url).pathname));
  // Routes that create nothing ignore the key.
  if (repeatable && request.method === "POST" && !request.headers.has("Idempotency-Key")) {
    request.headers.set("Idempotency-Key", newKey());
  }
  for (let failures = 1; ; failures++) {
    try {
      return await attempt(settings, request.clone(), request.signal);
    } catch (error) {
      // A 429 changed nothing. After any other failure, the request may have had its effect.
      const mayRetry = error instanceof GatehouseError && (repeatable ? error.temporary : error.status === 429);
      if (!mayRetry || failures > (settings.retries ?? 3) || error.retryAfterMs > LONGEST_PAUSE_MS) throw error;
      await pause(failures, error.retryAfterMs, request.signal);
    }
  }
}

/** Sends a request once. The time limit covers a JSON body, but not a download or a stream. */
export async function attempt(settings: Settings, request: Request, signal: AbortSignal): Promise<Response> {
  request.headers.set("Authorization", `Bearer ${await currentToken(settings)}`);
  const upload = /^multipart\/|^application\/octet-stream/.test(request.headers.get("Content-Type") ?? "");
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), settings.timeoutMs ?? (upload ? 100_000 : 10_000));
  try {
    const response = await (settings.fetch ?? fetch)(request, { signal: AbortSignal.any([signal, late.signal]) });
    if (!response.ok) throw await refusal(response);
    const json = response.headers.get("Content-Type")?.startsWith("application/json");
    if (json) return new Response(await response.arrayBuffer(), response);
    // The generated client would return a CSV as text and JSON Lines as a Blob, although its types promise a Blob for both.
    return new Response(response.body, { headers: { "Content-Type": "application/octet-stream" } });
  } catch (error) {
    signal.throwIfAborted();
    throw error instanceof GatehouseError ? error : noAnswer(request.url, error);
  } finally {
    clearTimeout(timer);
  }
}

/** The function may have to ask the identity provider, so its failure counts as temporary. */
async function currentToken({ token }: Settings): Promise<string> {
  try {
    return (typeof token === "string" ? token : await token()).trim();
  } catch (cause) {
    throw new GatehouseError(0, { message: "The token function failed." }, 0, { cause });
  }
}

/** Waits longer after each failure, and at least as long as Gatehouse asked. An abort ends the wait. */
export function pause(failures: number, retryAfterMs: number, signal: AbortSignal): Promise<void> {
  const grown = Math.min(125 * 2 ** failures, LONGEST_PAUSE_MS);
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    // The random part keeps many clients from coming back at one moment.
    const timer = setTimeout(end, signal.aborted ? 0 : retryAfterMs + grown * (0.5 + Math.random() / 2));
    signal.addEventListener("abort", end);
  });
}

// crypto.randomUUID is missing from pages that are served over plain HTTP.
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
