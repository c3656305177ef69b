/** Checks that the services' statements stay cheap whatever PostgreSQL knew when it planned them. */
package dev.gatehouse.system.plans;
