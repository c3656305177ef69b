/** The moderator's console and the invite page: their files, and signing in. All else they do goes through the public API. */
package dev.gatehouse.gateway.pages;
