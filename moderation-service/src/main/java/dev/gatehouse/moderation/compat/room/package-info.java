/**
 * The room block-status API, as an adapter over channel bans. The gateway takes the token from this API's own header.
 */
package dev.gatehouse.moderation.compat.room;
