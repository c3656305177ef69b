/** What workspace-service runs before it is ready. */
package dev.gatehouse.workspace.warmup;
