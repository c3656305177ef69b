/** Typed ids. */
package dev.gatehouse.contract.id;
