package dev.gatehouse.client;

/** A pod of an older release of workspace-service does not have the route that was called. */
final class RouteMissing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RouteMissing() {
        super("workspace-service does not have the route");
    }
}
