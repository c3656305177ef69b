/** Looks up the profiles of user ids. Only workspace-service stores profiles. */
package dev.gatehouse.moderation.people;
