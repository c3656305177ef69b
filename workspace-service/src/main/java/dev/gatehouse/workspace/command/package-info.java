/** Applies the other services' commands at most once, and records their outcomes. */
package dev.gatehouse.workspace.command;
