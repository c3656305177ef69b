/** Remembers which claim of a token the stored user ids came from, and refuses to start under another. */
package dev.gatehouse.workspace.identity;
