package dev.gatehouse.gateway.routing;

import dev.gatehouse.contract.error.ApiException;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the routes that match a request path. */
@Singleton
public class RouteTable {
    private final Map<Integer, List<Route>> routesByLength;

    public RouteTable(OpenApiDocument openApi) {
        routesByLength = openApi.routes().stream()
                .sorted(Comparator.comparingLong(Route::variables))
                .collect(Collectors.groupingBy(route -> route.segments().size()));
    }

    /** Returns the routes on this path, one for each method. A fixed segment wins over a variable one. */
    public List<Route> at(RequestPath path) {
        List<Route> matching = new ArrayList<>();
        for (Route route : routesByLength.getOrDefault(path.segments().size(), List.of())) {
            if (route.matches(path.segments())
                    && (matching.isEmpty()
                            || route.segments().equals(matching.get(0).segments()))) {
                matching.add(route);
            }
        }
        if (matching.isEmpty()) {
            throw ApiException.routeNotFound();
        }
        return matching;
    }
}
