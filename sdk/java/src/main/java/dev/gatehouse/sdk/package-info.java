/** The Java client of Gatehouse. Start with {@link dev.gatehouse.sdk.Gatehouse}. The packages below this one are generated. */
package dev.gatehouse.sdk;
