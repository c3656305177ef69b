/** Verifies users' tokens, and reads the services' own credential. */
package dev.gatehouse.runtime.auth;
