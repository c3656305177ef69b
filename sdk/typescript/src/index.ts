export { GatehouseError } from "./error.js";
export type { EventData, GatehouseEvent, Reset } from "./events.js";
export { type Action, Gatehouse, type Place } from "./gatehouse.js";
export type * from "./generated/api/types.gen.js";
export { paginate } from "./paging.js";
export type { Settings as GatehouseSettings } from "./transport.js";
export { verifyWebhook, WebhookVerificationError } from "./webhooks.js";
