/** Reports, and the cases in which moderators review them. A case's subject must never learn of it. */
package dev.gatehouse.moderation.report;
