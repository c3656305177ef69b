/** Rules for users' text, and for how enums are spelled in JSON. */
package dev.gatehouse.contract.text;
