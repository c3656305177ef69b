import type { ErrorDetail, ErrorReason, ImportColumn } from "./generated/api/types.gen.js";

/** A refusal, or a request that got no answer. Branch on `reason`, and show `message` to a person. */
export class GatehouseError extends Error {
  override readonly name = "GatehouseError";
  /** The HTTP status, or 0 if no answer came. */
  readonly status: number;
  /** It is `unavailable` too if no answer came, or if a proxy answered in Gatehouse's place. */
  readonly reason: ErrorReason;
  /** The sanction that the caller is refused for. */
  readonly sanctionId: string | undefined;
  /** When that sanction ends. */
  readonly until: string | undefined;
  /** What each column of a refused ban list was taken for. */
  readonly columns: ImportColumn[] | undefined;
  /** The pause that Gatehouse asked for, or 0. */
  readonly retryAfterMs: number;

  constructor(status: number, detail: Partial<ErrorDetail>, retryAfterMs = 0, options?: ErrorOptions) {
    super(detail.message ?? `The request was answered with status ${status}.`, options);
    this.status = status;
    this.reason = detail.reason ?? "unavailable";
    this.sanctionId = detail.sanction_id;
    this.until = detail.until;
    this.columns = detail.columns;
    this.retryAfterMs = retryAfterMs;
  }

  /** Whether the same request could succeed later. */
  get temporary(): boolean {
    return [0, 429, 502, 503, 504].includes(this.status);
  }
}

export async function refusal(response: Response): Promise<GatehouseError> {
  const body = await response.json().catch(() => null);
  // The routes under /v1/admin have their details at the top level.
  const detail = typeof body?.error === "object" ? body.error : body;
  const retryAfter = response.headers.get("Retry-After") ?? "";
  const pause = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return new GatehouseError(response.status, detail ?? {}, Math.max(pause || 0, 0));
}

export function noAnswer(url: string, cause: unknown): GatehouseError {
  return new GatehouseError(0, { message: `Gatehouse at ${new URL(url).origin} did not answer.` }, 0, { cause });
}
