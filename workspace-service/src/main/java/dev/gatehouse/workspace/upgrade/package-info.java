/** Detects whether pods of an older release are still running. */
package dev.gatehouse.workspace.upgrade;
