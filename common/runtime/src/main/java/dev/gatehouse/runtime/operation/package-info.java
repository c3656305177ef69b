/** What operators rely on in every module: request ids and logs, metrics, liveness, and draining on shutdown. */
package dev.gatehouse.runtime.operation;
