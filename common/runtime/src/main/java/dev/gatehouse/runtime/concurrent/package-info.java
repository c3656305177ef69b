/** Tools for threads that share work or a limited resource. */
package dev.gatehouse.runtime.concurrent;
