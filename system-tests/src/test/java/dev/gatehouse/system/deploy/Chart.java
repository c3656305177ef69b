package dev.gatehouse.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Helm chart, rendered by Helm's own code. */
final class Chart {
    static final Path FOLDER = Stack.CHECKOUT.resolve("k8s/helm/gatehouse");
    static final List<String> MODULES = List.of("gateway", "workspace-service", "moderation-service", "invite-service");
    private static final Path WITHOUT_HOOKS = withoutHooks();

    private Chart() {}

    static String render(Path values) {
        return new Helm(WITHOUT_HOOKS)
                .template()
                .withName("gatehouse")
                .withValuesFile(values)
                .call();
    }

    /** The library leaves hooks out of what it renders, so this copy has the test Pods as ordinary objects. */
    private static Path withoutHooks() {
        Path folder = Shell.freshFolder("chart");
        Shell.run(folder, Map.of(), "cp", "-R", FOLDER.toString(), ".");
        try (Stream<Path> tests = Files.list(folder.resolve("gatehouse/templates/tests"))) {
            for (Path test : tests.toList()) {
                Files.writeString(test, Shell.read(test).replace("helm.sh/hook", "example.com/hook"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder.resolve("gatehouse");
    }

    static List<JsonNode> objects(String yaml) {
        try {
            return new YAMLMapper()
                    .readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll().stream()
                            .filter(JsonNode::isObject)
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<JsonNode> ofKind(List<JsonNode> objects, String kind) {
        return objects.stream()
                .filter(object -> object.get("kind").asText().equals(kind))
                .toList();
    }

    static JsonNode named(List<JsonNode> objects, String kind, String name) {
        return ofKind(objects, kind).stream()
                .filter(object -> object.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
