package dev.gatehouse.gateway.routing;

import dev.gatehouse.contract.error.ApiException;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

/** Finds the routes that match a request path. */
@Singleton
public class RouteTable {
    private final List<Route> routes;

    public RouteTable(OpenApiDocument openApi) {
        routes = openApi.routes().stream()
                .sorted(Comparator.comparingLong(Route::variables))
                .toList();
    }

    /** Returns the routes on this path, one for each method. A fixed segment wins over a variable one. */
    public List<Route> at(RequestPath path) {
        List<Route> matching =
                routes.stream().filter(route -> route.matches(path.segments())).toList();
        if (matching.isEmpty()) {
            throw ApiException.routeNotFound();
        }
        return matching.stream()
                .filter(route -> route.segments().equals(matching.get(0).segments()))
                .toList();
    }
}
