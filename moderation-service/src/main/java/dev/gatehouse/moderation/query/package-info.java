/** Query strings, which only this service takes. */
package dev.gatehouse.moderation.query;
