/** Reads and compares the e-mail addresses of invites. */
package dev.gatehouse.kit.address;
