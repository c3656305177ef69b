/** The development issuer of {@code ./run} and of the trial. It signs a token for anyone, and is in no production image. */
package dev.gatehouse.issuer;
