/** Refuses the fields and query parameters that the OpenAPI document does not list for a route. */
package dev.gatehouse.gateway.fields;
