package dev.gatehouse.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.issuer.Issuer;
import dev.gatehouse.issuer.Person;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/** {@code ./run --demo}: fills a workspace with sample data, through the API as any client would. */
final class Demo {
    private static final String NAME = "Riverside Rowing Club";
    private static final List<String> MEMBERS = List.of(
            "carol", "diego", "erin", "farid", "grace", "hiro", "ines", "jonas", "keiko", "liam", "mina", "noor",
            "oskar", "priya");
    private static final List<String> RAIDERS = List.of("cheap-oars-4u", "crypto-regatta", "free-tickets");

    private final HttpClient client = HttpClient.newHttpClient();
    private final String gateway;
    private final Issuer issuer;
    private String workspace = "";

    Demo(String gateway, Issuer issuer) {
        this.gateway = gateway;
        this.issuer = issuer;
    }

    /** Returns the link to the demo workspace. A demo workspace from an earlier start is left unchanged. */
    String fill() throws IOException, InterruptedException {
        String id = send("alice", request("/workspaces"))
                .get("workspaces")
                .valueStream()
                .filter(own -> own.get("name").asText().equals(NAME))
                .map(own -> own.get("id").asText())
                .findFirst()
                .orElse("");
        if (id.isEmpty()) {
            id = post("alice", "/workspaces/create", "name", NAME)
                    .at("/workspace/id")
                    .asText();
            workspace = "/workspaces/" + id;
            uploadIcon();
            invitePeople();
            moderate();
            review();
        }
        return gateway + "/console/#/" + id;
    }

    private void invitePeople() throws IOException, InterruptedException {
        join(List.of("bob"), "role", "admin", "max_uses", "1");
        join(MEMBERS, "expires_in_hours", "720");
        join(List.of("quinn"), "role", "guest", "invited_email", "quinn@example.com");
        String leaked = join(RAIDERS, "max_uses", "25", "label", "Regatta poster");
        post("bob", workspace + "/invites/revoke", "invite_id", leaked);
        post("alice", workspace + "/members/update-role", "user_id", "erin", "role", "admin");
    }

    private void moderate() throws IOException, InterruptedException {
        post("alice", workspace + "/channels/create", "name", "committee", "type", "private");
        post("carol", workspace + "/channels/create", "name", "boats-for-sale");
        String races = "/channels/"
                + post("bob", workspace + "/channels/create", "name", "race-day")
                        .at("/channel/id")
                        .asText();
        for (String rower : MEMBERS.subList(0, 6)) {
            post(rower, races + "/join");
        }
        post(
                "bob",
                races + "/bans/create",
                "user_id",
                "hiro",
                "reason",
                "Posting results early",
                "duration_seconds",
                "172800");
        for (String raider : RAIDERS) {
            post(
                    "bob",
                    workspace + "/bans/create",
                    "user_id",
                    raider,
                    "reason",
                    "Adverts, through a leaked invite",
                    "hide_messages",
                    "true");
        }
        post(
                "erin",
                workspace + "/bans/create",
                "user_id",
                "jonas",
                "reason",
                "Insulting the coxes, after two warnings",
                "statement",
                "You insulted two coxes, which the club's rules forbid.",
                "category",
                "harassment",
                "duration_hours",
                "168");
        post(
                "alice",
                workspace + "/timeouts/create",
                "user_id",
                "diego",
                "reason",
                "A heated thread on seat racing",
                "duration_seconds",
                "86400");
        post(
                "root",
                "/v1/admin/users/crypto-regatta/ban",
                "reason",
                "spam",
                "reason_detail",
                "The same adverts in many workspaces");
    }

    private void review() throws IOException, InterruptedException {
        for (String reporter : List.of("carol", "mina")) {
            post(
                    reporter,
                    workspace + "/reports/create",
                    "user_id",
                    "liam",
                    "category",
                    "harassment",
                    "comment",
                    "He keeps at it after being asked to stop.",
                    "message_id",
                    "m-1042",
                    "evidence",
                    "Nobody wants you in their boat. Just quit.");
        }
        post(
                "priya",
                workspace + "/reports/create",
                "user_id",
                "oskar",
                "category",
                "spam",
                "evidence",
                "Half-price ergs at my shop, today only!");
        post(
                "noor",
                workspace + "/reports/create",
                "user_id",
                "alice",
                "category",
                "other",
                "comment",
                "She picks the crews unfairly.");
        post(
                "bob",
                workspace + "/warnings/create",
                "user_id",
                "liam",
                "category",
                "harassment",
                "statement",
                "Do not insult other rowers.");
        post(
                "erin",
                workspace + "/notes/create",
                "user_id",
                "liam",
                "text",
                "Spoke to him at the boathouse. He promised to stop.");
        appeal("jonas", "I lost my temper, and I have apologised to both coxes.");
        appeal("crypto-regatta", "Someone else had my password.");
    }

    /** Appeals against the user's newest sanction. */
    private void appeal(String user, String text) throws IOException, InterruptedException {
        post(
                user,
                "/me/appeals/create",
                "sanction_id",
                send(user, request("/me/sanctions")).at("/sanctions/0/id").asText(),
                "text",
                text);
    }

    /** Returns the invite's id. */
    private String join(List<String> users, String... options) throws IOException, InterruptedException {
        JsonNode invite = post("alice", workspace + "/invites/create", options).get("invite");
        for (String user : users) {
            post(user, "/invites/" + invite.get("code").asText() + "/accept");
        }
        return invite.get("id").asText();
    }

    private void uploadIcon() throws IOException, InterruptedException {
        try (InputStream icon = requireNonNull(Demo.class.getResourceAsStream("/demo-icon.png"))) {
            List<byte[]> parts = List.of(
                    "--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"icon.png\"\r\n\r\n"
                            .getBytes(UTF_8),
                    icon.readAllBytes(),
                    "\r\n--part--\r\n".getBytes(UTF_8));
            send(
                    "alice",
                    request(workspace + "/icon")
                            .header("Content-Type", "multipart/form-data; boundary=part")
                            .POST(HttpRequest.BodyPublishers.ofByteArrays(parts)));
        }
    }

    /** {@code fields} alternates names and values. The API reads numbers and booleans from strings. */
    private JsonNode post(String user, String path, String... fields) throws IOException, InterruptedException {
        ObjectNode body = StackFile.JSON.createObjectNode();
        for (int i = 0; i < fields.length; i += 2) {
            body.put(fields[i], fields[i + 1]);
        }
        return send(user, request(path).POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(gateway + path)).version(HttpClient.Version.HTTP_1_1);
    }

    private JsonNode send(String user, HttpRequest.Builder request) throws IOException, InterruptedException {
        String token = issuer.sign(Person.of(user, user.equals("root") ? List.of("platform-admin") : List.of()));
        HttpResponse<String> response = client.send(
                request.header("Authorization", "Bearer " + token).build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new StackProblem("The demo data was refused: " + response.body());
        }
        return StackFile.JSON.readTree(response.body());
    }
}
