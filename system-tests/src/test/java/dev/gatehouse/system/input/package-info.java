/**
 * Bad input, generated from the OpenAPI document: one bad value at a time, in every field, parameter and header of a
 * request that would otherwise succeed.
 */
package dev.gatehouse.system.input;
