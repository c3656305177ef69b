/** Access checks in the form of OpenID AuthZEN 1.0. They use the same rules as the routes, from {@code access}. */
package dev.gatehouse.workspace.authzen;
