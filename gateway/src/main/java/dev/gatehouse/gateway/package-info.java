/** The gateway, through which every client request passes. It has no database and makes no access decisions. */
package dev.gatehouse.gateway;
