/** Finds people and workspaces by the start of any word of their names, and keeps the keys for that. */
package dev.gatehouse.workspace.search;
