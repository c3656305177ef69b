/** Restrictions: the rows that enforce active sanctions, written on moderation-service's commands. */
package dev.gatehouse.workspace.restriction;
