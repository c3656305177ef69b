import { Webhook } from "standardwebhooks";
import type { GatehouseEvent } from "./events.js";

export { WebhookVerificationError } from "standardwebhooks";

/**
 * Returns the event of a webhook, or throws a `WebhookVerificationError` if its signature is wrong or over five minutes
 * old. `body` must be the bytes or the text as they came, not parsed JSON.
 */
export function verifyWebhook(
  secret: string,
  body: string | Uint8Array,
  headers: Headers | Record<string, string | string[] | undefined>,
): GatehouseEvent {
  if (typeof body !== "string" && !ArrayBuffer.isView(body)) {
    throw new TypeError("verifyWebhook needs the raw body. Its Content-Type is application/cloudevents+json.");
  }
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers);
  const plain = Object.fromEntries(entries.map(([name, value]) => [name, String(value ?? "")]));
  return new Webhook(secret).verify(body, plain, { jsonParse: true }) as GatehouseEvent;
}
