/** The events that Gatehouse publishes. Their names and fields are a public API: add to them, but never remove any. */
package dev.gatehouse.contract.event;
