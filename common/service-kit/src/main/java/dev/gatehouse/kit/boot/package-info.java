/** Starts a service, or runs one of its commands. */
package dev.gatehouse.kit.boot;
