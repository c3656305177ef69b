/**
 * Checks that each service runs among its unit tests. They need no database, and each failure says what to add where.
 */
package dev.gatehouse.testkit;
