/** Removes a deleted workspace's rows in small batches, so that purging a huge workspace blocks no requests. */
package dev.gatehouse.kit.purge;
