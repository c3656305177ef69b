/** Start-up: required settings, the settings of dev mode, and the clock. */
package dev.gatehouse.runtime.boot;
