/** The transactional outbox. Every event is written together with its change, and then relayed to Kafka in order. */
package dev.gatehouse.kit.outbox;
