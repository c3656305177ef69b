/** The calling side of {@code /internal}, with the pending-command pattern and its sweeper. */
package dev.gatehouse.client;
