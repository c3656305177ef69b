/** Consumes events from Kafka. An outage delays events, but never makes a consumer skip one. */
package dev.gatehouse.kit.consumer;
