/** What the three services with a database share: SQL, REST, the outbox, consumers, purging and restoring. */
package dev.gatehouse.kit;
