/** The platform admin API: platform-wide bans and suspensions, and the audit log of all workspaces. */
package dev.gatehouse.moderation.compat.platform;
