/** The vocabulary of reports, cases, warnings and appeals, and the questions that moderation-service asks about them. */
package dev.gatehouse.contract.review;
