package dev.gatehouse.system.fault;

/** What one client was told about one user. Times are milliseconds into the run. */
record Told(String user, Act act, int status, long sent, long answered) {
    static final int IN_DOUBT = 503;

    boolean isInDoubt() {
        return status == IN_DOUBT;
    }
}
