/** How JSON is read and written, the same in every service. */
package dev.gatehouse.runtime.json;
