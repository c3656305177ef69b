package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workspace in which every route has something to act on, for tests that walk the whole OpenAPI document. */
public record Scene(Team team, Map<String, String> pathValues) {
    public static Scene create() {
        Team team = Team.create();
        return of(team, team.general().id(), team.invite().get("code").asText(), User.unique());
    }

    /** Gives each path parameter of the document the id of the thing that it names. */
    public static Scene of(Team team, String channel, String inviteCode, String user) {
        return new Scene(
                team,
                Map.of(
                        "wid", team.id(),
                        "code", inviteCode,
                        "id", team.id(),
                        "cid", channel,
                        "roomID", channel,
                        "chat_id", channel,
                        "blockee", user,
                        "user_id", user));
    }

    public Scene with(String parameter, String value) {
        Map<String, String> values = new HashMap<>(pathValues);
        values.put(parameter, value);
        return new Scene(team, values);
    }

    public String path(Contract.Operation operation) {
        return Pattern.compile("\\{(\\w+)}")
                .matcher(operation.path())
                .replaceAll(match -> Matcher.quoteReplacement(pathValues.get(match.group(1))));
    }

    /** The user's request with the document's own example as its body. A null user sends no token. */
    public Reply call(User user, Contract.Operation operation) {
        return call(user, operation, UnaryOperator.identity());
    }

    public Reply call(User user, Contract.Operation operation, UnaryOperator<RequestSpecification> change) {
        RequestSpecification request = Api.request();
        if (user != null) {
            request = operation.path().startsWith("/blockStatus") ? user.roomRequest() : user.request();
        }
        if (operation.takesJson()) {
            request.contentType("application/json")
                    .body(operation.example().toString().getBytes(UTF_8));
        } else if (operation.takesFile()) {
            request.contentType("application/octet-stream")
                    .body(operation.exampleFile().getBytes(UTF_8));
        } else if (operation.takesUpload()) {
            request.multiPart("file", "icon.png", Images.encode(Images.quarters(8, 8, false), "png"));
        }
        return Api.send(change.apply(request), operation.method(), path(operation));
    }
}
