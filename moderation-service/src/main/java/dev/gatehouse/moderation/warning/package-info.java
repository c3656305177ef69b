/** Warnings, which tell a person that they have broken a rule and restrict nothing. */
package dev.gatehouse.moderation.warning;
