/** Runs this service's part of a user's export and erasure, from what its features declare. */
package dev.gatehouse.kit.userdata;
