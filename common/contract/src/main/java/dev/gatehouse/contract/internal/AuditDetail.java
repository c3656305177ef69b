package dev.gatehouse.contract.internal;

import org.jspecify.annotations.Nullable;

/**
 * Private text for the audit entry of an event on {@code gatehouse.workspaces}. That topic never expires, so the event
 * carries only this id, and moderation-service asks workspace-service for the text.
 */
public record AuditDetail(
        String id,
        @Nullable String note,
        @Nullable String oldNickname,
        @Nullable String newNickname) {}
