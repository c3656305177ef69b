/** The room block-status API, as an adapter over channel bans. The gateway reads its token header. */
package dev.gatehouse.moderation.compat.room;
