/** Lists the users whose messages a chat server should hide from a viewer. */
package dev.gatehouse.moderation.hidden;
