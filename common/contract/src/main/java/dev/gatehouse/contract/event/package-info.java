/** The events that Gatehouse publishes. Their names and fields are public, and only ever grow. */
package dev.gatehouse.contract.event;
