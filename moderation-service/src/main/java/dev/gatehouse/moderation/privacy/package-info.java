/** A user's export and erasure, put together from the parts of all three services. */
package dev.gatehouse.moderation.privacy;
