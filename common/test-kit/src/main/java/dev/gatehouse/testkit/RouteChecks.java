package dev.gatehouse.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.kit.rest.RequestBody;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares a service's resources with the OpenAPI document, by which the gateway routes. */
record RouteChecks(String module, JsonNode document, List<Class<?>> resources) {
    private record Documented(String name, JsonNode operation) {}

    List<String> problems() {
        List<String> problems = new ArrayList<>();
        String service = module.replace("-service", "");
        Map<String, Documented> unserved = documented(service);
        FieldChecks fields = new FieldChecks(document);
        for (Class<?> resource : resources) {
            for (Method method : resource.getDeclaredMethods()) {
                route(resource, method).ifPresent(route -> {
                    Documented documented = unserved.remove(withoutNames(route));
                    if (documented == null) {
                        problems.add(
                                "%s serves %s, which the gateway does not route. Describe it in gateway/src/main/resources/openapi.yaml, with x-service: %s."
                                        .formatted(resource.getSimpleName(), route, service));
                    } else {
                        fields.compare(route, method, documented.operation());
                    }
                    uncheckedBody(method)
                            .ifPresent(body -> problems.add(
                                    "Let %s, the body of %s, implement RequestBody, so that it is read within the limits and its errors name the field."
                                            .formatted(body.getSimpleName(), route)));
                });
            }
        }
        unserved.values()
                .forEach(route -> problems.add(
                        "openapi.yaml sends %s to %s, which does not serve it. Add a resource method for it, or correct its x-service."
                                .formatted(route.name(), module)));
        problems.addAll(fields.problems());
        return problems;
    }

    private Map<String, Documented> documented(String service) {
        Map<String, Documented> routes = new TreeMap<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.path("x-service").asText().equals(service)) {
                        String route = method.toUpperCase(Locale.ROOT) + " " + path;
                        routes.put(withoutNames(route), new Documented(route, operation));
                    }
                }));
        return routes;
    }

    private static Optional<String> route(Class<?> resource, Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = ("/" + resource.getAnnotation(Path.class).value() + "/" + (own == null ? "" : own.value()))
                .replaceAll("/+", "/")
                .replaceFirst("/$", "");
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(verb -> verb.value() + " " + path);
    }

    /**
     * Returns the body's type if it is not a {@link RequestBody}. The body is the one parameter without an annotation.
     */
    private static Optional<Class<?>> uncheckedBody(Method method) {
        return Stream.of(method.getParameters())
                .filter(parameter -> parameter.getAnnotations().length == 0)
                .<Class<?>>map(Parameter::getType)
                .filter(type -> !RequestBody.class.isAssignableFrom(type))
                .findFirst();
    }

    private static String withoutNames(String route) {
        return route.replaceAll("\\{[^}]*}", "{}");
    }
}
