/** Brings a list of bans into a workspace, takes one out, and undoes an import. */
package dev.gatehouse.moderation.banimport;
