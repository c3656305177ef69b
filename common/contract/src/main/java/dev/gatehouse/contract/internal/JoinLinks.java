package dev.gatehouse.contract.internal;

/**
 * Tells invite-service how to build invite links. Only the gateway knows the public address and whether the invite page
 * is enabled, so it sends this header with each request.
 */
public final class JoinLinks {
    /** The URL prefix to which an invite code is appended. The header is absent if the invite page is disabled. */
    public static final String HEADER = "Gatehouse-Join-Url";

    private JoinLinks() {}
}
