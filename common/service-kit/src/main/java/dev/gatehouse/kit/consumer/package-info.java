/** Reads events from Kafka without ever skipping one for an outage. */
package dev.gatehouse.kit.consumer;
