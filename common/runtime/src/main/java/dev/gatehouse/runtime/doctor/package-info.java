/** The command {@code doctor}, which tries what a module depends on and names the settings to mend. */
package dev.gatehouse.runtime.doctor;
