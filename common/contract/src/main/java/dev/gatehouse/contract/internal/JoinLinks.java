package dev.gatehouse.contract.internal;

/** The gateway knows its own address and whether it serves the invite page, so it tells invite-service with each request. */
public final class JoinLinks {
    /** What a code is appended to. Absent if there is no page. */
    public static final String HEADER = "Gatehouse-Join-Url";

    private JoinLinks() {}
}
