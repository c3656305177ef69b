package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class GatewayIT {
    private final Team team = Team.create();
    private final User alice = team.owner();

    @ParameterizedTest
    @ValueSource(strings = {"GET", "HEAD"})
    void aLoadBalancersHealthCheckNeedsNoToken(String method) {
        assertThat(Api.request().request(method, "/").statusCode()).isEqualTo(200);
    }

    @Test
    void unknownRoutesAndMethodsGetTheErrorBody() {
        Api.sendUnchecked(alice.request(), "GET", "/nothing").is("404 route_not_found");
        Api.sendUnchecked(alice.request(), "DELETE", "/").is("405 method_not_allowed");
        Reply wrongMethod =
                Api.sendUnchecked(alice.request(), "PUT", team.path("icon")).is("405 method_not_allowed");
        assertThat(wrongMethod.response().header("Allow")).isEqualTo("POST, DELETE");
        Api.sendUnchecked(alice.request(), "GET", "/workspaces/create").is("405 method_not_allowed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/internal/access/authorize",
                "/%69nternal/access/authorize",
                "/workspaces/../internal/access/authorize",
                "/workspaces/%2e%2e/update",
                "/workspaces/..%2Finternal%2Faccess%2Fauthorize%3F/update",
                "//internal/access/authorize",
                "/./internal/access/authorize",
                "/INTERNAL/access/authorize",
                "/internal;a=b/access/authorize",
                "/workspaces/%252e%252e/update",
                "/workspaces/..;/update",
                "/workspaces/..%5Cinternal/update",
                "/q/metrics",
                "/docs/../q/health",
                "/webjars/swagger-ui",
                "/q/health"
            })
    void internalAndManagementPathsAreNotRouted(String path) {
        assertThat(Api.sendUnchecked(alice.request(), "POST", path).outcome())
                .isIn("404 route_not_found", "404 workspace_not_found");
    }

    @Test
    void aServiceChecksCredentialsItself() {
        String service = Stack.shared().directUrl("workspace-service");
        User services = new User("", Stack.credential(Stack.shared().secret("internal")));
        String internal = "/internal/commands/" + User.unique() + "/resolve";

        Api.sendUnchecked(Api.request().baseUri(service), "GET", team.path()).is("401 missing_token");
        Api.sendUnchecked(services.request().baseUri(service), "GET", team.path())
                .is("401 invalid_token");
        Api.sendUnchecked(Api.request().baseUri(service), "POST", internal).is("401 missing_token");
        Api.sendUnchecked(Team.ROOT.request().baseUri(service), "POST", internal)
                .is("401 invalid_token");
        Api.sendUnchecked(services.request().baseUri(service), "POST", internal).ok();
        Api.sendUnchecked(
                        new User("", Stack.credential(Stack.OTHER_SECRET))
                                .request()
                                .baseUri(service),
                        "POST",
                        internal)
                .ok();
    }

    @Test
    void aBodyOfUndeclaredLengthIsHeldToTheLimitToo() {
        InputStream chunked = new ByteArrayInputStream((" ".repeat(2 * 1024 * 1024) + "{}").getBytes(UTF_8));

        Api.send(alice.request().contentType("application/json").body(chunked), "POST", team.path("update"))
                .is("413 too_large");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded", "text/plain"})
    void anEmptyBodyIsFineWhateverItsType(String type) {
        assertThat(Api.send(alice.request().contentType(type), "POST", team.path("members/list"))
                        .ok()
                        .get("members"))
                .hasSize(1);
    }

    @Test
    void theReferencePageLoadsEverythingFromTheGateway() {
        String gateway = Stack.shared().gateway(0);
        Response page = RestAssured.get(gateway + "/docs");
        List<String> assets = Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)")
                .matcher(page.asString())
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(page.contentType()).startsWith("text/html");
        assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self'");
        assertThat(assets)
                .hasSize(3)
                .allSatisfy(asset -> assertThat(RestAssured.get(gateway + asset).statusCode())
                        .isEqualTo(200));
    }
}
