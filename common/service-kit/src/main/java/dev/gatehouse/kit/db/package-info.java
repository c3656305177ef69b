/** Database plumbing that the three services share. */
package dev.gatehouse.kit.db;
