/** Begins a user's erasure: ends their memberships, empties their profile and refuses their tokens, in one step. */
package dev.gatehouse.workspace.erasure;
