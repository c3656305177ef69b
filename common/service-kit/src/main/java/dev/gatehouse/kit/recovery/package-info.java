/** The {@code reconcile} command, which brings a restored database back into agreement with the other services. */
package dev.gatehouse.kit.recovery;
