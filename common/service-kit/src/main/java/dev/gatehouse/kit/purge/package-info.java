/** Drops a deleted workspace's rows in small batches, so that a huge one stalls nobody. */
package dev.gatehouse.kit.purge;
