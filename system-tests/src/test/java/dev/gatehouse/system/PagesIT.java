package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the parts of the console that the browser test cannot see: response headers and failed sign-ins. */
@SideBySide
class PagesIT {
    private final String gateway = Stack.shared().gateway(0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/console",
                "/console/",
                "/console/callback?code=x",
                "/join/anything",
                "/console/main.js",
                "/console/pico.css"
            })
    void everyFileHasAStrictPolicyAndSendsNoReferrer(String path) {
        Response file = RestAssured.get(gateway + path);

        assertThat(file.statusCode()).isEqualTo(200);
        assertThat(file.header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(file.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "*", "http");
        assertThat(RestAssured.given()
                        .header("If-None-Match", file.header("ETag"))
                        .get(gateway + path)
                        .statusCode())
                .isEqualTo(304);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/join",
                "/join/a/b",
                "/console/types.d.ts",
                "/console/nothing.js",
                "/console/..%2Fapplication.properties"
            })
    void nothingElseIsServed(String path) {
        Api.sendUnchecked(Api.request(), "GET", path).is("404 route_not_found");
    }

    @Test
    void anInvitesUrlIsTheGatewaysOwnAndShownOnlyWithItsCode() {
        Team team = Team.create();
        User admin = team.join("admin");
        JsonNode invite = Api.send(
                        team.owner()
                                .request()
                                .baseUri(gateway)
                                .header("Gatehouse-Join-Url", "https://elsewhere.example/")
                                .contentType("application/json")
                                .body("{\"role\": \"owner\"}"),
                        "POST",
                        team.path("invites/create"))
                .ok()
                .get("invite");

        assertThat(invite.get("url").asText())
                .isEqualTo(gateway + "/join/" + invite.get("code").asText());
        assertThat(admin.post(team.path("invites/list")).ok().at("/invites/0").fieldNames())
                .toIterable()
                .contains("id")
                .doesNotContain("code", "url");
    }

    @Test
    void behindAProxyThatEndsTlsLinksAndTheSignInUseHttps() {
        Team team = Team.create();
        String secure = gateway.replace("http:", "https:");

        JsonNode created = Api.send(
                        team.owner()
                                .request()
                                .baseUri(gateway)
                                .header("X-Forwarded-Proto", "https")
                                .contentType("application/json")
                                .body("{}"),
                        "POST",
                        team.path("invites/create"))
                .ok();
        Response begun = RestAssured.given()
                .header("X-Forwarded-Proto", "https, http")
                .redirects()
                .follow(false)
                .get(gateway + "/console/sign-in");

        assertThat(created.at("/invite/url").asText()).startsWith(secure + "/join/");
        assertThat(URI.create(begun.header("Location")).getQuery()).contains(secure + "/console/callback");
        assertThat(begun.detailedCookie("gatehouse-sign-in").isSecured()).isTrue();
    }

    @Test
    void aCodeCountsOnceAndOnlyInTheBrowserThatBeganTheSignIn() {
        Response begun = begin();
        String query = pickAlice(begun);
        Response another = begin();

        finish(Map.of(), query).is("400 invalid_request").says("not begun in this browser");
        finish(another.cookies(), query).is("400 invalid_request").says("not begun in this browser");
        finish(begun.cookies(), query.replaceFirst("code=[^&]*", "error=access_denied"))
                .is("400 invalid_request")
                .says("access_denied");
        assertThat(finish(begun.cookies(), query).ok().get("user_id").asText()).isEqualTo("alice");
        finish(begun.cookies(), query).is("401 invalid_token").says("invalid_grant");

        // A code from another sign-in is refused even with a valid state, because the PKCE verifier does not match.
        String stolen = pickAlice(begin()).replaceFirst("&state=.*", "")
                + pickAlice(another).replaceFirst("code=[^&]*", "");
        finish(another.cookies(), stolen).is("401 invalid_token").says("invalid_grant");
    }

    private Response begin() {
        return RestAssured.given().redirects().follow(false).get(gateway + "/console/sign-in");
    }

    private static String pickAlice(Response begun) {
        return URI.create(RestAssured.given()
                        .urlEncodingEnabled(false)
                        .redirects()
                        .follow(false)
                        .formParam("user", "alice")
                        .post(begun.header("Location"))
                        .header("Location"))
                .getRawQuery();
    }

    /** Finishes the sign-in on the other gateway replica, under the same public address. */
    private Reply finish(Map<String, String> cookies, String query) {
        return Api.sendUnchecked(
                Api.request()
                        .baseUri(Stack.shared().gateway(1))
                        .header("Host", URI.create(gateway).getAuthority())
                        .cookies(cookies),
                "POST",
                "/console/session?" + query);
    }
}
