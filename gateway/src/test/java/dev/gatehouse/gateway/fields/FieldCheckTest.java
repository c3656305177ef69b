package dev.gatehouse.gateway.fields;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.gateway.routing.OpenApiDocument;
import io.vertx.core.buffer.Buffer;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests to the routes of the real openapi.yaml. One that starts with {@code ?} is a query, and any other a body. */
class FieldCheckTest {
    private static final JsonNode DOCUMENT = OpenApiDocument.read("/openapi.yaml");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # route         | request                                       | unknown                 | advice
            createChannel   | {"name": "x", "private": true}                | private                 | Known here: name, type
            createChannel   | {"private": false}                            | private                 | The nearest is
            createChannel   | {"": 1}                                       | '""'                    | The nearest is
            createChannel   | {"a\\u0000": {"name": "x"}}                   | a                       | The nearest is
            createBan       | {"duration_hour": 1}                          | duration_hour           | nearest is duration_hours.
            createBan       | {"durationDays": 2}                           | durationDays            | nearest is duration_hours.
            createBan       | {"duration_hours": 1, "duration": 5}          | duration                | nearest is duration_hours.
            createBan       | {"expires": "2030-01-01"}                     | expires                 | nearest is expires_at.
            createBan       | {"permanent": false}                          | permanent               | The nearest is
            createBan       | {"user_ids": ["bob"]}                         | user_ids                | nearest is user_id.
            createChannelBan | {"hide_messages": true}                      | hide_messages           | The nearest is
            createInvite    | {"email": "a@b"}                              | email                   | nearest is invited_email.
            undoInvite      | {"except": ["bob"]}                           | except                  | nearest is except_user_ids.
            updateWorkspace | {"Settings": {"join_limit": {"secs": 1}}}     | settings.join_limit.secs | nearest is settings.join_limit.seconds.
            updateWorkspace | {"who_can_see_emails": "admins"}              | who_can_see_emails      | nearest is settings.who_can_see_emails.
            addMembers      | {"members": [{"role": "guest"}, {"rol": ""}]} | members[1].rol          | nearest is members.role.
            undoInvite      | ?dry_run=true                                 | dry_run                 | Send it in the body.
            importBans      | ?dry=1                                        | dry                     | nearest is dry_run.
            importBans      | ?reason=x&preview                             | preview                 | The nearest is
            importBans      | ?x=&gr%C3%B6%C3%9Fe=1                         | größe                   | The nearest is
            listOwnReports  | {"limit": 1}                                  | limit                   | Send it in the query.
            # Routes that take no body.
            eraseUser       | {"dry_run": true}                             | dry_run                 | It takes none.
            eraseUser       | dry_run=true                                  | dry_run                 | It takes none.
            eraseUser       | ["dry_run"]                                   | ["dry_run"]             | It takes none.
            streamEvents    | ?types=ban.created                            | types                   | It takes none.
            """)
    void anUnknownFieldIsNamedWithTheNearest(String route, String request, String unknown, String advice) {
        assertThatThrownBy(send(route, request))
                .hasFieldOrPropertyWithValue("reason", Reason.UNKNOWN_FIELD)
                .hasMessageStartingWith(unknown + " is not a ")
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # route          | request
            createInvite     | {"maxUses": 1, "Invited-Email": "a@b", "colour": null}
            updateWorkspace  | {"settings": {"colour": null, "JOIN_LIMIT": {"count": 1}}}
            importBans       | ?dryRun&colour=&&reason=a=b
            eraseUser        | {}
            eraseUser        | null
            eraseUser        | []
            # The service says what is wrong with these.
            createBan        | {"reason": {"text": "a"}}
            createBan        | {"colour":
            createBan        | {"a\\ud800": 1}
            createBan        | [{"colour": 1}]
            createBan        | user_id=bob
            addMembers       | {"members": [7, [], {
            # These routes ignore what they do not know.
            evaluate         | {"context": {"ip": "::1"}}
            evaluate         | ?colour=red
            reportActivity   | {"events": [{"text": "Hello"}]}
            unbanInChat      | {"until": 5}
            banFromPlatform  | {"colour": "red", "permanent": true, "details": {"until": 5}}
            banInChat        | {"until": "2030-01-01", "duration": 60}
            banInRoom        | {"expires_at": "", "until": null, not JSON
            """)
    void theRestIsLetThrough(String route, String request) {
        assertThatCode(send(route, request)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # route             | request                                | misnamed        | advice
            banInChat           | {"duration_minutes": 10}               | duration_minutes | duration, duration_hours
            banInChat           | {"duration": null, "ttl": 60}          | ttl             | duration_seconds
            banInChat           | {"duration": 0, "until": "2030-01-01"} | until           | duration_seconds
            banInChat           | {"expires_in": 60, "duration": "0.0"}  | expires_in      | duration_seconds
            banInChat           | {"days": 7}                            | days            | duration_hours
            banInChat           | {"banLength": "1h"}                    | banLength       | duration_hours
            banFromPlatform     | {"ends_at": "2030-01-01"}              | ends_at         | duration_hours
            banInChat           | ?duration=60                           | duration        | in the body
            banFromPlatform     | {"duration": 60}                       | duration        | duration_hours
            banFromPlatform     | {"permanent": "False"}                 | permanent       | duration_hours
            suspendFromPlatform | {"suspended_until": "2030-01-01"}      | suspended_until | expires_at
            banInRoom           | {"a": [1], "a": 2, "durationHours": 5} | durationHours   | /channels/{cid}/bans/create
            banInRoom           | reason=spam&expires_in=60              | expires_in      | whose bans are permanent
            """)
    void theOtherBanApisRefuseAMisnamedLength(String route, String request, String misnamed, String advice) {
        assertThatThrownBy(send(route, request))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_FIELD)
                .hasMessageStartingWith(misnamed + " ")
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # sent in, byte-order mark, declared
            UTF-8,     true,            utf-8
            UTF-16LE,  false,           utf-8
            UTF-16BE,  true,            utf-16
            UTF-32LE,  true,            utf-8
            IBM037,    false,           "ibm037"
            # Bytes that are not what they claim to be.
            ISO-8859-1, false,          utf-8
            """)
    void noEncodingHidesAField(Charset charset, boolean mark, String declared) {
        Buffer body = Buffer.buffer(((mark ? "\uFEFF" : "") + "{\"name\": \"é\", \"private\": 1}").getBytes(charset));

        assertThatThrownBy(() -> check("createChannel").checkBody(body, "application/json; charset=" + declared))
                .hasMessageStartingWith("private is not");
    }

    @Test
    void aLongNameIsCutBeforeItIsComparedOrShown() {
        assertThatThrownBy(send("createChannel", "{\"" + "n".repeat(49_000) + "\": 1}"))
                .hasMessageStartingWith("n".repeat(100) + " is not");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100_000})
    void aFormsPartsAreFoundWhereverItsChunksEnd(int chunkSize) {
        String file =
                part("filename=\"name=a.png\"; name=file", "\r\r\n--edg\r\nContent-Disposition: a; name=b\r\n\r\n");

        assertThatCode(upload(chunkSize, file + "--edge--\r\n")).doesNotThrowAnyException();
        assertThatThrownBy(upload(chunkSize, file + part("name=\"crop\"", "circle")))
                .hasMessageStartingWith("crop is not a field of this route. The nearest is file.");
        assertThatThrownBy(upload(chunkSize, part("name=file; filename=" + "x".repeat(70_000), "")))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_REQUEST);
    }

    @Test
    void onlyOtherPeoplesApisIgnoreFields() {
        DOCUMENT.get("paths")
                .forEachEntry((path, item) -> assertThat(item)
                        .as(path)
                        .allMatch(operation -> operation.has("x-unknown-fields")
                                == path.matches("/(access|\\.well-known|blockStatus|v1/portal)/.*|/activity"
                                        + "|/v1/admin/users/.*/(ban|suspend|unban)")));
    }

    @Test
    void theDocumentsOwnExamplesPass() {
        operations().forEach(operation -> {
            JsonNode example = operation.at("/requestBody/content/application~1json/example");
            String id = operation.get("operationId").asText();

            assertThatCode(send(id, example.toString())).as(id).doesNotThrowAnyException();
        });
    }

    private static ThrowingCallable send(String route, String request) {
        FieldCheck check = check(route);
        return request.startsWith("?")
                ? () -> check.checkQuery("/path" + request)
                : () -> check.checkBody(Buffer.buffer(request), null);
    }

    private static ThrowingCallable upload(int chunkSize, String form) {
        Consumer<Buffer> check = check("uploadIcon").formCheck("Multipart/Form-Data; Boundary=\"edge\"");
        Buffer all = Buffer.buffer(form.getBytes(ISO_8859_1));
        return () -> {
            for (int start = 0; start < all.length(); start += chunkSize) {
                check.accept(all.slice(start, Math.min(all.length(), start + chunkSize)));
            }
        };
    }

    private static String part(String parameters, String content) {
        return "--edge\r\ncontent-disposition: form-data; " + parameters + "\r\n\r\n" + content + "\r\n";
    }

    private static FieldCheck check(String route) {
        JsonNode operation = operations()
                .filter(candidate -> candidate.path("operationId").asText().equals(route))
                .findFirst()
                .orElseThrow();
        return new FieldCheck(DOCUMENT, DOCUMENT.path("none"), operation);
    }

    private static Stream<JsonNode> operations() {
        return DOCUMENT.get("paths").valueStream().flatMap(JsonNode::valueStream);
    }
}
