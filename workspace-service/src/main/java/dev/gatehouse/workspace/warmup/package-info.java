/** The warm-up that workspace-service runs before it reports ready. */
package dev.gatehouse.workspace.warmup;
