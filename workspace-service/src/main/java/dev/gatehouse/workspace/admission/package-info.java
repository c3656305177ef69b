/** Admits users to a workspace, by invite or at a back end's request. Neither way admits a banned user. */
package dev.gatehouse.workspace.admission;
