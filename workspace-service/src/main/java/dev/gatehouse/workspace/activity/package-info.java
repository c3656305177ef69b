/** Unread counts, from the activity that the chat server reports. Gatehouse never sees a message's content. */
package dev.gatehouse.workspace.activity;
