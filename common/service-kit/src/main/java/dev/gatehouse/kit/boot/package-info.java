/** Starts a service or one of its commands, migrates its database, and keeps other formats off it. */
package dev.gatehouse.kit.boot;
