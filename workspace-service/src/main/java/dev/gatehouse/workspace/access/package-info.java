/** The access decision: reading a user's standing in a workspace or channel, and the rules for what it allows. */
package dev.gatehouse.workspace.access;
