/** The portal chat API, as an adapter over channel bans. The gateway takes the token from this API's cookie. */
package dev.gatehouse.moderation.compat.portal;
