/**
 * Bad input. Most is generated from the OpenAPI document: one bad value at a time, in every field, parameter and header
 * of a request that would otherwise succeed, and then random mixtures.
 */
package dev.gatehouse.system.input;
