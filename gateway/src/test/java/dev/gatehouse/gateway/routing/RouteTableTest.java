package dev.gatehouse.gateway.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.gatehouse.contract.error.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routing by the real openapi.yaml. */
class RouteTableTest {
    private static final OpenApiDocument DOCUMENT = new OpenApiDocument();
    private static final RouteTable TABLE = new RouteTable(DOCUMENT);

    @ParameterizedTest
    @CsvSource(textBlock = """
            # path,                     route,                                methods,     service
            /workspaces/W,              /workspaces/{wid},                    GET,         WORKSPACE
            /workspaces/W/icon/,        /workspaces/{wid}/icon,               POST DELETE, WORKSPACE
            /workspaces/W/bans/create,  /workspaces/{wid}/bans/create,        POST,        MODERATION
            /workspaces/W/invites/list, /workspaces/{wid}/invites/list,       POST,        INVITE
            /workspaces/W/events,       /workspaces/{wid}/events,             GET,         GATEWAY
            /blockStatus/room/42/a%2Fb, /blockStatus/room/{roomID}/{blockee}, POST DELETE, MODERATION
            # A fixed segment wins over {wid}, wherever it stands in the document.
            /workspaces/create,         /workspaces/create,                   POST,        WORKSPACE
            /workspaces/notifications,  /workspaces/notifications,            GET,         WORKSPACE
            """)
    void aPathHasOneRouteForEachMethod(String path, String template, String methods, Route.Service service) {
        List<Route> routes = TABLE.at(RequestPath.parse(path));

        assertThat(routes).map(Route::method).containsExactlyInAnyOrder(methods.split(" "));
        assertThat(routes).extracting(Route::template, Route::service).containsOnly(tuple(template, service));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/internal",
                "/internal/access",
                "/%69nternal/access",
                "//internal/access",
                "/./internal/access",
                "/internal;a/access",
                "/workspaces/../internal/access",
                "/workspaces/%2e%2e/internal/access",
                "/q/health",
                "/Workspaces",
                "/workspaces/W/bans",
                "/workspaces/W/bans/create/more"
            })
    void anyOtherPathIsNotFound(String path) {
        assertThatThrownBy(() -> TABLE.at(RequestPath.parse(path)))
                .hasFieldOrPropertyWithValue("reason", Reason.ROUTE_NOT_FOUND);
    }

    @Test
    void noRouteCanMatchAnInternalPath() {
        assertThat(DOCUMENT.routes())
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.segments().get(0))
                        .withFailMessage(
                                "%s would expose /internal. Start its path in openapi.yaml with another fixed segment.",
                                route.template())
                        .isNotEqualTo("internal")
                        .doesNotStartWith("{"));
    }
}
