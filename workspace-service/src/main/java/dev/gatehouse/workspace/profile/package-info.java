/**
 * Users' names, e-mail addresses and platform roles, taken from their newest tokens. No other service stores profiles.
 */
package dev.gatehouse.workspace.profile;
