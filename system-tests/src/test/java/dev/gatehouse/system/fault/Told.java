package dev.gatehouse.system.fault;

/** The response that one client got about one user. Times are milliseconds since the start of the run. */
record Told(String user, Act act, int status, long sent, long answered) {
    static final int IN_DOUBT = 503;

    boolean isInDoubt() {
        return status == IN_DOUBT;
    }
}
