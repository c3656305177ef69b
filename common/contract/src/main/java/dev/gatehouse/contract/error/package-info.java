/** The exception that refuses a request, the reasons for a refusal, and the error bodies that clients get. */
package dev.gatehouse.contract.error;
