/** Moderators' notes about a person, which that person never sees. */
package dev.gatehouse.moderation.note;
