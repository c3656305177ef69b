/** The portal chat API, as an adapter over channel bans. The gateway reads its cookie. */
package dev.gatehouse.moderation.compat.portal;
