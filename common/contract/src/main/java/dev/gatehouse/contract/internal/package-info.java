/** The requests and answers of workspace-service's {@code /internal} routes. */
package dev.gatehouse.contract.internal;
