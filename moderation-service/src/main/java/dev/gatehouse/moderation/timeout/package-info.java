/** The routes for timeouts, under which a member may only read, block, report and leave. */
package dev.gatehouse.moderation.timeout;
