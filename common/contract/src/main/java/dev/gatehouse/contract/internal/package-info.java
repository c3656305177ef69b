/** What the other services and workspace-service say to each other over {@code /internal}. */
package dev.gatehouse.contract.internal;
