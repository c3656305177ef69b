package dev.gatehouse.gateway.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.Reason;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestPathTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # sent,               last segment, forwarded as
            /users/bob,           bob,          /users/bob
            /users/bob/,          bob,          /users/bob
            /%75sers/%62ob,       bob,          /users/bob
            /users/auth0|123,     auth0|123,    /users/auth0%7C123
            /users/a%2Fb,         a/b,          /users/a%2Fb
            /users/a+b@x.example, a+b@x.example, /users/a%2Bb%40x.example
            /users/a%20b,         a b,          /users/a%20b
            /users/a;b=c,         a;b=c,        /users/a%3Bb%3Dc
            /users/a%3Fb%23c,     a?b#c,        /users/a%3Fb%23c
            /users/%252e%252e,    %2e%2e,       /users/%252e%252e
            /users/..%2Finternal, ../internal,  /users/..%2Finternal
            /users/%c3%a9,        é,            /users/%C3%A9
            # The HTTP server gives each unescaped byte as one character.
            /users/\u00C3\u00A9,  é,            /users/%C3%A9
            """)
    void isDecodedOnceAndEncodedAfresh(String sent, String segment, String forwarded) {
        RequestPath path = RequestPath.parse(sent);

        assertThat(path.segments()).containsExactly("users", segment);
        assertThat(path.encoded(null)).isEqualTo(forwarded);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # sent,          refusal
            '',              ROUTE_NOT_FOUND
            users/bob,       ROUTE_NOT_FOUND
            //users,         ROUTE_NOT_FOUND
            /users//bob,     ROUTE_NOT_FOUND
            /users/bob//,    ROUTE_NOT_FOUND
            /users/./bob,    ROUTE_NOT_FOUND
            /users/../bob,   ROUTE_NOT_FOUND
            /users/%2e%2E/a, ROUTE_NOT_FOUND
            /users/100%,     INVALID_REQUEST
            /users/%zz,      INVALID_REQUEST
            /users/%e9,      INVALID_REQUEST
            /users/%c0%af,   INVALID_REQUEST
            """)
    void aPathThatCouldBeReadInTwoWaysIsRefused(String sent, Reason reason) {
        assertThatThrownBy(() -> RequestPath.parse(sent)).hasFieldOrPropertyWithValue("reason", reason);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # query,             forwarded as
            limit=5&cursor=,     limit=5&cursor=
            flag&limit=5,        flag&limit=5
            viewer_id=auth0|123, viewer_id=auth0%7C123
            cursor=YQ==,         cursor=YQ%3D%3D
            q=a+b%2Bc,           q=a%20b%2Bc
            q=a%26b=c,           q=a%26b%3Dc
            q=$1,                q=%241
            """)
    void aQueryKeepsItsPairs(String query, String forwarded) {
        assertThat(RequestPath.parse("/users").encoded(query)).isEqualTo("/users?" + forwarded);
    }
}
