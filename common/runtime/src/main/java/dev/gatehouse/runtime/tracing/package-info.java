/** Carries traces across Kafka, and keeps secrets out of spans. */
package dev.gatehouse.runtime.tracing;
