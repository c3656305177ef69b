/** What all four modules run on: start-up, tokens, JSON, Kafka, metrics and traces. */
package dev.gatehouse.runtime;
