package dev.gatehouse.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.gatehouse.kit.rest.RequestBody;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.Test;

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
