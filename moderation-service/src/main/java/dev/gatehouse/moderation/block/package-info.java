/** Members' private blocks. They are not audited, and their events have a topic of their own. */
package dev.gatehouse.moderation.block;
