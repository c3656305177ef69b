/** workspace-service's part in the {@code reconcile} command. */
package dev.gatehouse.workspace.recovery;
