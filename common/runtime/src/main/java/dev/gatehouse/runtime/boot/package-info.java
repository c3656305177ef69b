/** Starts a module: checks the required settings, provides the clock, and halts the process if memory runs out. */
package dev.gatehouse.runtime.boot;
