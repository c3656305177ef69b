/** The kinds of sanction, and what workspace-service stores to enforce one. */
package dev.gatehouse.contract.sanction;
