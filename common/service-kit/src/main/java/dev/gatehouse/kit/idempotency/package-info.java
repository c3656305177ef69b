/** Lets a caller repeat a request that creates something, by sending the header {@code Idempotency-Key}. */
package dev.gatehouse.kit.idempotency;
