package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the compatibility checks. Each row edits a small document, to show that breaks are found and additions are not.
 */
class ChangesTest {
    private static final String API = """
            security: [{bearer: []}]
            paths:
              /bans:
                post:
                  operationId: ban
                  parameters: [{name: limit, in: query, required: false, schema: {type: integer, maximum: 200}}]
                  requestBody:
                    required: false
                    content:
                      application/json:
                        schema:
                          required: [user]
                          properties:
                            user: {oneOf: [{type: integer}, {type: string}]}
                            reason: {type: string, maxLength: 500}
                            scope: {enum: [workspace, channel]}
                            hours: {type: integer, minimum: 1}
                  responses:
                    200: {content: {text/json: {schema: {items: {$ref: "#/components/schemas/Ban"}}}}}
                    429: {headers: {Retry-After: {}}}
            components:
              securitySchemes: {bearer: {type: http}}
              schemas:
                Ban:
                  required: [id]
                  properties: {id: {type: string}, state: {enum: [active, lifted]}}
            """;
    private static final String EVENTS = """
            channels:
              out: {address: bans, messages: {created: {payload: {allOf: [{$ref: "#/Envelope"}, {$ref: "#/Ban"}]}}}}
              in: {address: activity, messages: {posted: {payload: {required: [author]}}}}
            operations:
              publish: {action: send, channel: {$ref: "#/channels/out"}}
              consume: {action: receive, channel: {$ref: "#/channels/in"}}
            Envelope: {required: [id], properties: {type: {type: string}, data: {type: object}}}
            Ban: {properties: {type: {const: ban.created}, data: {required: [user], properties: {until: {}}}}}
            """;
    private static final String VALUES_SCHEMA = """
            properties: {port: {$ref: "#/definitions/count"}, labels: {type: object}, mode: {enum: [plain, tls]}}
            definitions: {count: {minimum: 1}}
            """;
    private static final String VALUES = "{postgres: {port: 5432}, origins: []}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /bans:                | /sanctions:                          | POST /bans: removed
            post:                 | put:                                 | POST /bans: removed
            operationId: ban      | operationId: impose                  | operationId was "ban"
            [{bearer: []}]        | [{cookie: []}]                       | a way to sign in is gone
            {type: http}          | {type: apiKey}                       | security scheme bearer: type was
            name: limit           | name: size                           | limit in query: removed
            in: query             | in: header                           | limit in query: removed
            query, required: false| query, required: true                | limit in query: newly required
            parameters: [         | parameters: [{name: key, in: header, required: true}, | key in header: newly required
            maximum: 200          | maximum: 100                         | maximum was 200 and is 100
            '  required: false'   | '  required: true'                   | request: newly required
            application/json      | application/xml                      | request application/json: removed
            reason:               | note:                                | .reason: removed
            required: [user]      | required: [user, reason]             | .reason: newly required
            maxLength: 500        | maxLength: 499                       | maxLength was 500 and is 499
            maxLength: 500        | maxLength: 500, minLength: 1         | minLength was absent and is 1
            maxLength: 500        | maxLength: 500, pattern: a           | pattern was absent
            maxLength: 500        | maxLength: 500, enum: [spam]         | values were free and are [spam]
            minimum: 1            | minimum: 2                           | minimum was 1 and is 2
            hours: {type: integer | hours: {type: string                 | .hours: type was "integer"
            [workspace, channel]  | [workspace]                          | .scope: the value channel is gone
            [{type: integer},     | [                                    | .user: an alternative is gone
            429:                  | 503:                                 | POST /bans 429: removed
            Retry-After           | Wait                                 | header Retry-After: removed
            text/json             | text/csv                             | 200 text/json: removed
            state:                | status:                              | [].state: removed
            required: [id]        | required: []                         | [].id: no longer guaranteed
            id: {type: string}    | id: {type: integer}                  | [].id: type was "string"
            id: {type: string}    | id: {type: string, nullable: true}   | [].id: nullable was absent
            [active, lifted]      | [active]                             | [].state: the value lifted is gone
            paths:                | 'paths:\\n  /new: {get: {}}'         |
            parameters: [         | parameters: [{name: key, in: header}, |
            maximum: 200          | maximum: 300                         |
            required: [user]      | required: []                         |
            hours: {type: integer | hours: {type: number                 |
            [workspace, channel]  | [workspace, channel, platform]       |
            required: [id]        | required: [id, state]                |
            properties: {id:      | properties: {more: {}, id:           |
            [active, lifted]      | [active, lifted, expired]            |
            """)
    void inTheApi(String from, String to, String finding) throws JsonProcessingException {
        check(ApiChanges::between, API, from, to, finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            address: bans      | address: sanctions          | send bans created: removed
            {created:          | {imposed:                   | send bans created: removed
            action: receive    | action: send                | receive activity posted: removed
            const: ban.created | const: ban.imposed          | .type: the value ban.created is gone
            required: [id]     | required: []                | created.id: no longer guaranteed
            required: [user]   | required: []                | .data.user: no longer guaranteed
            until:             | ends:                       | .data.until: removed
            required: [author] | required: [author, text]    | posted.text: newly required
            required: [author] | required: []                |
            required: [user]   | required: [user, until]     |
            {created:          | {more: {payload: {}}, created: |
            """)
    void inTheEvents(String from, String to, String finding) throws JsonProcessingException {
        check(EventChanges::between, EVENTS, from, to, finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            port:         | dbPort:                                    | values.port: removed
            definitions:  | 'required: [mode]\\ndefinitions:'          | values.mode: newly required
            minimum: 1    | minimum: 1024                              | values.port: minimum was 1
            [plain, tls]  | [tls]                                      | values.mode: the value plain is gone
            type: object  | type: object, additionalProperties: false  | values.labels: additionalProperties was absent
            port:         | more: {}, port:                            |
            """)
    void inTheSchemaOfTheValues(String from, String to, String finding) throws JsonProcessingException {
        check(ChartChanges::betweenSchemas, VALUES_SCHEMA, from, to, finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            port:       | dbPort:               | values.postgres.port: removed
            origins: [] | origins: none         | values.origins: was []
            port: 5432  | port: 6432, host: db  |
            """)
    void inTheValues(String from, String to, String finding) throws JsonProcessingException {
        check(ChartChanges::betweenDefaults, VALUES, from, to, finding);
    }

    /** A row without a finding is an edit that breaks nobody. */
    private static void check(
            BiFunction<JsonNode, JsonNode, List<String>> comparer,
            String document,
            String from,
            String to,
            String finding)
            throws JsonProcessingException {
        assertThat(document).containsOnlyOnce(from);
        YAMLMapper yaml = new YAMLMapper();
        String doctored = document.replace(from, to.replace("\\n", "\n"));

        List<String> breaks = comparer.apply(yaml.readTree(document), yaml.readTree(doctored));

        if (finding == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).singleElement().asString().contains(finding);
        }
    }
}
