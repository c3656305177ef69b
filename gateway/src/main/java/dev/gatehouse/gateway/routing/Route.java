package dev.gatehouse.gateway.routing;

import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.gateway.fields.FieldCheck;
import java.util.List;

/**
 * One operation of the OpenAPI document.
 *
 * @param segments the parts of the path. A segment in braces matches any text
 * @param streamed whether the operation is a read whose response may have any size
 */
public record Route(
        String method,
        List<String> segments,
        Service service,
        boolean needsToken,
        Body body,
        boolean streamed,
        FieldCheck fields) {
    /** The methods that the gateway routes, and that CORS allows. */
    public static final List<String> METHODS = List.of("GET", "POST", "DELETE");

    /** What a request's body is. Any but JSON is an upload, which is streamed. */
    public enum Body {
        JSON,
        IMAGE_FORM,
        FILE
    }

    public boolean upload() {
        return body != Body.JSON;
    }

    public enum Service implements WireEnum {
        WORKSPACE,
        MODERATION,
        INVITE,
        GATEWAY;

        public String module() {
            return this == GATEWAY ? wireName() : wireName() + "-service";
        }
    }

    public String template() {
        return "/" + String.join("/", segments);
    }

    boolean matches(List<String> path) {
        boolean matches = path.size() == segments.size();
        for (int i = 0; matches && i < path.size(); i++) {
            matches = isVariable(segments.get(i)) || segments.get(i).equals(path.get(i));
        }
        return matches;
    }

    long variables() {
        return segments.stream().filter(Route::isVariable).count();
    }

    private static boolean isVariable(String segment) {
        return segment.startsWith("{");
    }
}
