/** The checks of rank that reports, warnings, notes and appeals share. */
package dev.gatehouse.moderation.review;
