/** Begins a user's erasure, which ends all their access in one step, and then ends their memberships in batches. */
package dev.gatehouse.workspace.erasure;
