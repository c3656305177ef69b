/** Tells the other services which workspaces and channels were deleted, in case Kafka has lost the events. */
package dev.gatehouse.workspace.deletion;
