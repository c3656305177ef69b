/** Starts a service, or runs its {@code reconcile} command. */
package dev.gatehouse.kit.boot;
