/** Parses query strings into request records. Only this service needs that. */
package dev.gatehouse.moderation.query;
