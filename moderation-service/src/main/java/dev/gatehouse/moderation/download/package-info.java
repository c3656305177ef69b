/** Writes the CSV and JSON Lines files that moderators download. */
package dev.gatehouse.moderation.download;
