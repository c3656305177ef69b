/** The REST layer's shared parts: authentication, request bodies and the error mapper. */
package dev.gatehouse.kit.rest;
