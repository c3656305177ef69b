/** The one exception family and the one error body. */
package dev.gatehouse.contract.error;
