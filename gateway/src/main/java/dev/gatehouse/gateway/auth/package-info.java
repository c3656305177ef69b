/** Finds a request's token and verifies it, and handles CORS. */
package dev.gatehouse.gateway.auth;
