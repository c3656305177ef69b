/** Channels and their members. The chat server stores the messages. */
package dev.gatehouse.workspace.channel;
