/** A person's own list of their sanctions and warnings, and their appeals against them. */
package dev.gatehouse.moderation.appeal;
