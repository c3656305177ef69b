/** Reads and checks settings before Quarkus has started, and words what is wrong with them. */
package dev.gatehouse.runtime.settings;
