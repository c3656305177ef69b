/** Bans, timeouts, blocks and the audit log. */
package dev.gatehouse.moderation;
