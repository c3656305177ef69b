/**
 * Plain Java that all modules agree on: ids, errors, the model, events, and the records sent over {@code /internal}.
 */
package dev.gatehouse.contract;
