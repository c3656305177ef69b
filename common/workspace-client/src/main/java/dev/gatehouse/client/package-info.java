/** The client for workspace-service's {@code /internal} routes. It also sends commands and sweeps up pending ones. */
package dev.gatehouse.client;
