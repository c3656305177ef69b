/** Imposes, lifts and expires sanctions, and records each step with its audit entry and event. */
package dev.gatehouse.moderation.sanction;
