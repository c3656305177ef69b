/**
 * The rights checks and kicks that the gateway requests for its live connections. Rights come from the database, never
 * from events.
 */
package dev.gatehouse.workspace.live;
