/** The only way out for events: written with the change, then relayed to Kafka in order. */
package dev.gatehouse.kit.outbox;
