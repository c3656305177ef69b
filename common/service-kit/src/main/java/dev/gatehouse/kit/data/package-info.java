/** How a feature declares its tables, and what a workspace's deletion and a database's restore do with them. */
package dev.gatehouse.kit.data;
