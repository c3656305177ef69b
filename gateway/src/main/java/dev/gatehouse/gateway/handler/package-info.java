/** Takes each request on the public port, and decides who answers it. */
package dev.gatehouse.gateway.handler;
