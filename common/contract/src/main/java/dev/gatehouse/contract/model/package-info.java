/** The domain types that several modules share, such as roles, scopes and workspace settings. */
package dev.gatehouse.contract.model;
