/** Three other products' ban APIs, each an adapter over the same sanctions as the main API. */
package dev.gatehouse.moderation.compat;
