/** Webhooks: reads events from Kafka, in one consumer group for each endpoint, and posts them signed and in order. */
package dev.gatehouse.gateway.webhook;
