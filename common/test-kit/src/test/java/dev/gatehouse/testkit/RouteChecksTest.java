package dev.gatehouse.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.kit.rest.RequestBody;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteChecksTest {
    record Checked() implements RequestBody {}

    record Unchecked() {}

    @Path("/things/{id}")
    static class Sound {
        @POST
        @Path("/create")
        public void create(@RestPath String id, Checked body) {}
    }

    @Path("/things/{id}/create")
    static class WithUncheckedBody {
        @POST
        public void create(Unchecked body) {}
    }

    record Item(String size) {}

    record Order(String label, List<Item> items) implements RequestBody {}

    record Filter(String colour) {}

    @Path("/things/{id}/create")
    static class WithFields {
        private final QueryParameters query;

        WithFields(QueryParameters query) {
            this.query = query;
        }

        @POST
        public Filter create(@Context UriInfo uri, Order body) {
            return filterOf(uri);
        }

        private Filter filterOf(UriInfo uri) {
            return query.read(uri, Filter.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # query     | body             | each item      | problem
            colour      | label            | size           |
            colour page | label            | size           | lists page for the query of POST
            colour      | label private    | size           | lists private for the body of POST
            colour      | label            | size weight    | lists weight for items in the body of POST
            ''          | label            | size           | Filter has the field colour
            colour      | ''               | size           | Order has the field label
            colour      | label            | ''             | Item has the field size
            """)
    void aRouteReadsTheFieldsThatTheDocumentLists(String query, String body, String item, String problem)
            throws IOException {
        JsonNode document = new YAMLMapper().readTree("""
                paths:
                  /things/{id}/create:
                    post:
                      x-service: invite
                      parameters: [%s]
                      requestBody: {content: {application/json: {schema: {$ref: '#/Order'}}}}
                Order: {type: object, properties: {%s items: {items: {type: object, properties: {%s}}}}}
                """.formatted(
                        query.replaceAll("\\w+", "{in: query, name: $0},"),
                        body.replaceAll("\\w+", "$0: {},"),
                        item.replaceAll("\\w+", "$0: {},")));

        assertThat(new RouteChecks("invite-service", document, List.of(WithFields.class)).problems())
                .hasSize(problem == null ? 0 : 1)
                .allMatch(found -> found.contains(problem));
    }

    @Test
    void aDocumentedRoutePassesWhateverItsVariablesAreCalled() throws IOException {
        assertThat(problems("invite", Sound.class)).isEmpty();
    }

    @Test
    void aRouteThatIsSentElsewhereIsNamed() throws IOException {
        assertThat(problems("workspace", Sound.class))
                .singleElement()
                .asString()
                .contains("POST /things/{id}/create", "x-service: invite");
    }

    @Test
    void aRouteWithoutAResourceIsNamed() throws IOException {
        assertThat(problems("invite"))
                .singleElement()
                .asString()
                .contains("POST /things/{thing}/create", "Add a resource method");
    }

    @Test
    void aBodyMustBeARequestBody() throws IOException {
        assertThat(problems("invite", WithUncheckedBody.class))
                .singleElement()
                .asString()
                .contains("Unchecked", "implement RequestBody");
    }

    private static List<String> problems(String service, Class<?>... resources) throws IOException {
        JsonNode document =
                new YAMLMapper().readTree("paths: {'/things/{thing}/create': {post: {x-service: " + service + "}}}");
        return new RouteChecks("invite-service", document, List.of(resources)).problems();
    }
}
