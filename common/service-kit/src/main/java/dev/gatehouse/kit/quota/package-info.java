/** The settings that bound how much one user or workspace may create. */
package dev.gatehouse.kit.quota;
