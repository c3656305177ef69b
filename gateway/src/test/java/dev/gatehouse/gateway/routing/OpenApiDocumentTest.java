package dev.gatehouse.gateway.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiDocumentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # operation                                                      | method | service    | token | upload | streamed
            get: {x-service: workspace}                                      | GET    | WORKSPACE  | true  | false  | false
            get: {x-service: moderation, x-streamed: true}                   | GET    | MODERATION | true  | false  | true
            get: {x-service: invite, security: []}                           | GET    | INVITE     | false | false  | false
            delete: {x-service: gateway, security: [{cookie: []}]}           | DELETE | GATEWAY    | true  | false  | false
            summary: A, description: B, parameters: [], post: {x-service: invite} | POST | INVITE  | true  | false  | false
            post: {x-service: workspace, requestBody: {content: {multipart/form-data: {}}}} | POST | WORKSPACE | true | true | false
            """)
    void anOperationBecomesARoute(
            String operation,
            String method,
            Route.Service service,
            boolean needsToken,
            boolean upload,
            boolean streamed)
            throws IOException {
        Route route = document(operation).routes().get(0);

        assertThat(document(operation).routes()).hasSize(1);
        assertThat(route)
                .isEqualTo(new Route(
                        method,
                        List.of("things", "{id}"),
                        service,
                        needsToken,
                        upload ? Route.Body.IMAGE_FORM : Route.Body.JSON,
                        streamed,
                        route.fields()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # operation                         | message names      | and says to
            put: {x-service: workspace}         | PUT /things/{id}   | add the method to Route.METHODS
            patch: {x-service: workspace}       | PATCH /things/{id} | add the method to Route.METHODS
            post: {}                            | POST /things/{id}  | set x-service
            get: {x-service: workspace-service} | GET /things/{id}   | workspace, moderation, invite or gateway
            get: {x-service: invite, operationId: getThing, x-unknown-fields: allow} | getThing | ignore or ignore-unless-length
            """)
    void anOperationThatCannotBeServedStopsTheGateway(String operation, String names, String remedy)
            throws IOException {
        OpenApiDocument document = document(operation);

        assertThatIllegalStateException()
                .isThrownBy(() -> new RouteTable(document))
                .withMessageContainingAll("openapi.yaml", names, remedy);
    }

    private static OpenApiDocument document(String operation) throws IOException {
        return new OpenApiDocument(new YAMLMapper().readTree("paths: {'/things/{id}': {" + operation + "}}"));
    }
}
