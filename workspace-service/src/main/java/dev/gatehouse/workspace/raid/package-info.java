/** Stops and undoes raids: pauses invites, limits the rate of joins, and finds those who came by one invite. */
package dev.gatehouse.workspace.raid;
