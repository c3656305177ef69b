/** Start-up: required settings and the clock. */
package dev.gatehouse.runtime.boot;
