/** Starts a module: reads and checks its settings, provides the clock, and halts the process if memory runs out. */
package dev.gatehouse.runtime.boot;
