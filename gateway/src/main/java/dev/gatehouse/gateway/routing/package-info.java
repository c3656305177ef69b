/** The OpenAPI document, which is also the routing table: a route that it does not describe cannot be reached. */
package dev.gatehouse.gateway.routing;
