/** Decides rights for the reports, cases, warnings, notes and appeals that moderation-service keeps. */
package dev.gatehouse.workspace.review;
