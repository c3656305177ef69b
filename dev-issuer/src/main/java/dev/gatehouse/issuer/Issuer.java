package dev.gatehouse.issuer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A stand-in for an identity provider. It signs whatever claims it is sent, so strangers must not reach it. */
public final class Issuer {
    public static final String AUDIENCE = "gatehouse";

    private static final ObjectMapper JSON =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    private static final Duration TOKEN_LIFETIME = Duration.ofHours(24);
    private static final int MAX_CLAIMS_BYTES = 64 * 1024;

    private final CodeFlow codeFlow = new CodeFlow();
    private final String url;
    private final PublicJsonWebKey key;

    /** {@code url} is where browsers reach the issuer, and {@code privateKey} comes from {@link #newKey}. */
    public Issuer(String url, String privateKey) throws IOException {
        this.url = url;
        try {
            key = PublicJsonWebKey.Factory.newPublicJwk(privateKey);
        } catch (JoseException e) {
            throw new IOException("The issuer's key is damaged", e);
        }
    }

    private record Discovery(
            String issuer,
            String jwksUri,
            String tokenEndpoint,
            String authorizationEndpoint,
            List<String> responseTypesSupported,
            List<String> subjectTypesSupported) {}

    private record Token(String accessToken, String tokenType) {}

    private record Failure(String error) {}

    public String url() {
        return url;
    }

    public String jwksUrl() {
        return url() + "/jwks";
    }

    public void start(InetSocketAddress address) throws IOException {
        // Without TCP_NODELAY, each response waits 40 ms for a delayed ACK.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(address, 256);
        server.createContext("/", this::serve);
        server.setExecutor(Executors.newFixedThreadPool(4));
        server.start();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
                case "POST /token" -> issue(exchange);
                case "GET /jwks" -> send(exchange, 200, JSON.readTree(new JsonWebKeySet(key).toJson()));
                case "GET /.well-known/openid-configuration" ->
                    send(
                            exchange,
                            200,
                            new Discovery(
                                    url(),
                                    jwksUrl(),
                                    url() + "/token",
                                    url() + "/authorize",
                                    List.of("code"),
                                    List.of("public")));
                case "GET /authorize" -> CodeFlow.showPage(exchange);
                case "POST /authorize" -> authorize(exchange);
                default -> send(exchange, 404, new Failure("POST a JSON object of claims to /token."));
            }
        }
    }

    private void authorize(HttpExchange exchange) throws IOException {
        try {
            exchange.getResponseHeaders()
                    .set(
                            "Location",
                            codeFlow.authorize(
                                    CodeFlow.parameters(exchange.getRequestURI().getRawQuery()),
                                    CodeFlow.parameters(new String(body(exchange), UTF_8))));
            exchange.sendResponseHeaders(303, -1);
        } catch (IllegalArgumentException e) {
            send(exchange, 400, new Failure(String.valueOf(e.getMessage())));
        }
    }

    private void issue(HttpExchange exchange) throws IOException {
        try {
            send(exchange, 200, new Token(sign(claimsFor(body(exchange))), "Bearer"));
        } catch (IllegalArgumentException e) {
            send(exchange, 400, new Failure(String.valueOf(e.getMessage())));
        }
    }

    /** The body shows whether this is a code exchange or JSON claims. The content type cannot, because curl labels JSON as a form. */
    private Object claimsFor(byte[] body) throws IOException {
        String text = new String(body, UTF_8);
        if (text.matches("(\\w+=[^&]*&)*grant_type=authorization_code(&.*)?")) {
            return codeFlow.redeem(CodeFlow.parameters(text));
        }
        try {
            if (JSON.readTree(body) instanceof ObjectNode claims) {
                return claims;
            }
        } catch (JsonProcessingException e) {
            // Invalid JSON is refused below, like JSON that is not an object.
        }
        throw new IllegalArgumentException("The body must be a JSON object of claims.");
    }

    private static byte[] body(HttpExchange exchange) throws IOException {
        return exchange.getRequestBody().readNBytes(MAX_CLAIMS_BYTES);
    }

    /** {@code claims} may be any value that Jackson writes as a JSON object. */
    public String sign(Object claims) throws IOException {
        long now = Instant.now().getEpochSecond();
        ObjectNode filled = JSON.createObjectNode()
                .put("iss", url())
                .put("aud", AUDIENCE)
                .put("iat", now)
                .put("exp", now + TOKEN_LIFETIME.toSeconds());
        filled.setAll(JSON.<ObjectNode>valueToTree(claims));
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayloadBytes(JSON.writeValueAsBytes(filled));
        signature.setKey(key.getPrivateKey());
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setHeader("typ", "JWT");
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IOException(e);
        }
    }

    private static void send(HttpExchange exchange, int status, Object body) throws IOException {
        byte[] json = JSON.writeValueAsBytes(body);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, json.length);
        exchange.getResponseBody().write(json);
    }

    public static String newKey() {
        try {
            JsonWebKey key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId(UUID.randomUUID().toString());
            key.setUse("sig");
            key.setAlgorithm(AlgorithmIdentifiers.RSA_USING_SHA256);
            return key.toJson(JsonWebKey.OutputControlLevel.INCLUDE_PRIVATE);
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
