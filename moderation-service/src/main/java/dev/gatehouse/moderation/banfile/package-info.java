/** Reads the ban lists that people hold: plain lists, spreadsheets and JSON. It needs no database. */
package dev.gatehouse.moderation.banfile;
