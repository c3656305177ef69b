/** Purges the invites of deleted workspaces. */
package dev.gatehouse.invite.cleanup;
