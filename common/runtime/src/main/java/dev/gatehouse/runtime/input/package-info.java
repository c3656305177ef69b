/** Decodes and checks what a caller sends. Each refusal names the field at fault. */
package dev.gatehouse.runtime.input;
