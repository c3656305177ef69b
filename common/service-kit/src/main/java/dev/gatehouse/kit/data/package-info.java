/** How a feature declares its tables, and what a workspace's deletion, a restore, and a user's export and erasure do with them. */
package dev.gatehouse.kit.data;
