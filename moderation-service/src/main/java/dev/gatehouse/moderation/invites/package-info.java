/** The client for invite-service's internal routes. */
package dev.gatehouse.moderation.invites;
