/**
 * Serves the files of the console and the invite page, and signs users in. The pages use the public API for the rest.
 */
package dev.gatehouse.gateway.pages;
