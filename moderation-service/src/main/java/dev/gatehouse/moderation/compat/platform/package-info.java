/** The platform admin API: bans and suspensions that hold everywhere, and the whole audit log. */
package dev.gatehouse.moderation.compat.platform;
