package dev.gatehouse.gateway.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.gateway.routing.RequestPath;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the console at {@code /console/} and the invite page at {@code /join/{code}}. Both are the same HTML file. */
@Singleton
public class Pages {
    private static final String FOLDER = "/console/";
    private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.(js|css|svg)");
    private static final Pattern IMPORT_MAP =
            Pattern.compile("<script type=\"importmap\">(.*?)</script>", Pattern.DOTALL);

    private final ConsoleSettings settings;
    private final SignIn signIn;
    private final PublicUrl publicUrl;
    private final Asset page = Asset.load(FOLDER + "index.html");
    private final String policy = policyFor(page);
    private final Map<String, Asset> files = new ConcurrentHashMap<>(Map.of(
            "preact.js", Asset.ofPackage("org.webjars.npm", "preact", "dist/preact.module.js"),
            "preact-hooks.js", Asset.ofPackage("org.webjars.npm", "preact", "hooks/dist/hooks.module.js"),
            "htm.js", Asset.ofPackage("org.mvnpm", "htm", "dist/htm.module.js"),
            "pico.css", Asset.ofPackage("org.webjars.npm", "picocss__pico", "css/pico.indigo.min.css")));

    Pages(ConsoleSettings settings, SignIn signIn, PublicUrl publicUrl) {
        this.settings = settings;
        this.signIn = signIn;
        this.publicUrl = publicUrl;
    }

    /** Returns the URL prefix to which an invite code is appended, or empty if the pages are disabled. */
    public Optional<String> joinUrl(HttpServerRequest request) {
        return settings.enabled() ? Optional.of(publicUrl.of(request) + "/join/") : Optional.empty();
    }

    public Optional<Resource> at(RequestPath path) {
        List<String> segments = path.segments();
        String name = segments.size() == 2 ? segments.get(1) : "";
        if (!settings.enabled() || segments.size() > 2) {
            return Optional.empty();
        }
        if (segments.get(0).equals("join") && !name.isEmpty()) {
            return Optional.of(file("/join/{code}", page));
        }
        if (!segments.get(0).equals("console")) {
            return Optional.empty();
        }
        return switch (name) {
            case "", "callback" -> Optional.of(file(FOLDER + name, page));
            case "sign-in" -> Optional.of(new Resource("GET", FOLDER + name, signIn::begin));
            case "session" -> Optional.of(new Resource("POST", FOLDER + name, signIn::finish));
            default ->
                Optional.ofNullable(files.computeIfAbsent(name, Pages::ownFile))
                        .map(found -> file(FOLDER + "{file}", found));
        };
    }

    private Resource file(String template, Asset asset) {
        return new Resource("GET", template, request -> asset.send(request, policy));
    }

    private static @Nullable Asset ownFile(String name) {
        return FILE_NAME.matcher(name).matches() && Pages.class.getResource(FOLDER + name) != null
                ? Asset.load(FOLDER + name)
                : null;
    }

    /**
     * Builds the Content-Security-Policy. It allows the import map, which is the only inline script, by its hash. It
     * allows {@code data:} images for the stylesheet's icons.
     */
    private static String policyFor(Asset page) {
        String importMap = IMPORT_MAP
                .matcher(page.content().toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return "default-src 'none'; script-src 'self' 'sha256-" + Asset.sha256(importMap.getBytes(UTF_8))
                + "'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none';"
                + " frame-ancestors 'none'; require-trusted-types-for 'script'";
    }
}
