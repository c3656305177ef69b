/** The business words that cross service boundaries. */
package dev.gatehouse.contract.model;
