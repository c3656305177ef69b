/** The migrations that need Java. Flyway finds them by this package's name, and takes each version from its class's name. */
package db.migration;
