/** Consumes the other services' events, to audit their actions and to purge deleted workspaces and channels. */
package dev.gatehouse.moderation.feed;
