/**
 * Exercises the common requests before a pod becomes ready, so that its first callers do not wait for class loading.
 */
package dev.gatehouse.runtime.warmup;
