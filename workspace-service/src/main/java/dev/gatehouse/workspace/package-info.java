/** Profiles, workspaces, members, channels, icons and unread counts, and the one place where access is decided. */
package dev.gatehouse.workspace;
