/** Pages of a list, and the cursors between them. */
package dev.gatehouse.kit.paging;
