/** Runs the paths of the common requests once before a pod is ready, so that its first callers do not wait for them to load. */
package dev.gatehouse.runtime.warmup;
