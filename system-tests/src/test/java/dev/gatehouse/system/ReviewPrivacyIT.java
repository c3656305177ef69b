package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Marks every private text and id of a review, and takes each role through every route, the live stream and the
 * exports. Whatever they are sent must hold exactly the marks that the table gives them.
 */
@SideBySide
class ReviewPrivacyIT {
    // "report" stands for a report's id, comment and evidence, and "case" for a case's id.
    @ParameterizedTest
    @CsvSource(textBlock = """
            # subject,      subject sees,     peer admin,                      owner
            member,         statement appeal, report case note statement appeal, report case note statement appeal
            admin,          statement appeal, statement,                       report case note statement appeal
            platform-admin, statement appeal, statement,                       statement
            """)
    void eachRoleSeesOnlyItsOwnPart(String role, String subjectSees, String peerSees, String ownerSees) {
        Review review = new Review(role);
        Map<String, String> expected = Map.of(
                "subject",
                subjectSees,
                "peer",
                peerSees,
                "owner",
                ownerSees,
                "reporter",
                "report",
                "guest",
                "",
                "chat server",
                "",
                "platform admin",
                "report case note statement appeal");

        Map<String, String> seen = new TreeMap<>();
        review.readers.keySet().forEach(reader -> seen.put(reader, review.marksSentTo(reader)));

        assertThat(seen)
                .containsExactlyInAnyOrderEntriesOf(role.equals("platform-admin") ? withoutNote(expected) : expected);
        assertThat(review.streams.get("subject").events())
                .filteredOn(event -> event.at("/data/user_id")
                        .asText()
                        .equals(review.readers.get("subject").id()))
                .map(event -> event.get("type").asText())
                .contains("gatehouse.appeal.created")
                .noneMatch(type -> type.matches("gatehouse\\.(report|case)\\..*"));
        assertThat(review.toldToSubject())
                .contains("statement-")
                .doesNotContain(
                        "reason-",
                        review.team.owner().id(),
                        review.readers.get("reporter").id());
        assertThat(review.team
                        .log("target_id", review.readers.get("subject").id())
                        .toString())
                .contains("warn_user")
                .doesNotContain(review.readers.get("reporter").id());
        assertThat(review.streams.get("reporter").types()).contains("report.created", "case.resolved");
        assertThat(review.streams.values().stream().flatMap(stream -> stream.events().stream()))
                .noneMatch(event -> event.get("source").asText().contains("/reports/") && event.has("sequence"));
        Events.awaitData("reports", review.team.id(), "case.resolved", role.equals("platform-admin") ? 1 : 3);
        assertThat(Events.of("reports", review.team.id()).toString())
                .contains("case.resolved")
                .doesNotContain("comment-", "evidence-", "note-", "appeal-");
        review.streams.values().forEach(LiveStream::close);
    }

    /** One user reads as each role that could show them their own record, while sanctions of theirs are in force. */
    @Test
    void nobodyReadsThePrivateTextsOrTheAuthorsOfTheirOwnSanctions() {
        SanctionedUser sam = new SanctionedUser();
        Team team = sam.team;
        // This guards the search, which would pass if the texts and authors were not there to be found.
        assertThat(team.log("target_id", sam.user.id()).toString()).contains(sam.secret, sam.author.id(), "import_id");
        assertThat(sam.root
                        .get("/v1/admin/moderation-log?target_id=" + sam.user.id())
                        .text())
                .contains(sam.secret, sam.root.id());

        assertToldNothingPrivate(sam, "as an admin", allSentTo(sam, sam.user));
        assertToldNothingPrivate(
                sam, "on streams", sam.streamed.stream().map(JsonNode::toString).toList());
        assertThat(Json.each(sam.streamed, "type"))
                .contains("gatehouse.timeout.updated", "gatehouse.ban.lifted", "gatehouse.member.removed");
        assertThat(Json.each(
                        sam.user.walk(team.path("moderation-log/list"), "entries", Json.of("target_id", sam.user.id())),
                        "action"))
                .isEqualTo(Json.each(team.log("target_id", sam.user.id()), "action"));

        // An owner may change and lift a channel ban on themselves.
        sam.act(team.path("timeouts/remove"), sam.terms());
        team.setRole(sam.user, "owner");
        assertToldNothingPrivate(sam, "as an owner", allSentTo(sam, sam.user));
        assertToldNothingPrivate(
                sam,
                "in the answers to their own changes",
                List.of(
                        sam.user
                                .post(sam.general.path("bans/update"), sam.user.asTarget("duration_hours", 1))
                                .ok()
                                .toString(),
                        Api.send(
                                        sam.user.roomRequest(),
                                        "DELETE",
                                        "/blockStatus/room/" + sam.general.id() + "/" + sam.user.id())
                                .ok()
                                .toString()));

        // A platform role exempts its holder from the bans that they still have.
        sam.root.post(sam.general.path("bans/create"), sam.terms()).ok();
        sam.root
                .post(team.path("timeouts/create"), sam.terms("duration_hours", 1))
                .ok();
        sam.root.post(team.path("bans/create"), sam.terms()).ok();
        assertToldNothingPrivate(sam, "as a back end", allSentTo(sam, sam.as("platform-service")));
        User promoted = sam.as("platform-admin");
        List<String> sent = allSentTo(sam, promoted);
        sent.add(promoted.post(team.path("bans/update"), sam.user.asTarget("duration_hours", 1))
                .ok()
                .toString());
        assertToldNothingPrivate(sam, "as a platform admin", sent);
    }

    @Test
    void aFilterByActorDoesNotGiveTheAuthorAway() {
        Team team = Team.create();
        User admin = team.join("admin");
        User author = team.join("owner");
        User bystander = team.join("member");
        author.post(team.path("warnings/create"), admin.asTarget()).ok();
        author.post(team.path("warnings/create"), bystander.asTarget()).ok();
        User promoted = User.withClaims(Json.of(
                "sub",
                admin.id(),
                "groups",
                List.of("platform-admin"),
                "iat",
                Instant.now().getEpochSecond() + 2));

        for (ObjectNode filter : List.of(Json.of(), Json.of("action", "warn_user"))) {
            JsonNode page = admin.post(
                            team.path("moderation-log/list"),
                            filter.put("actor_id", author.id()).put("limit", 1))
                    .ok();
            assertThat(Json.each(page.get("entries"), "target_id")).containsExactly(bystander.id());
            assertThat(page.get("has_more").asBoolean())
                    .as("whether the warning lies on a later page")
                    .isFalse();
            assertThat(admin.post(team.path("moderation-log/list"), filter.put("target_id", admin.id()))
                            .ok()
                            .get("entries"))
                    .isEmpty();
        }
        for (String log : List.of(team.path("moderation-log/export"), "/v1/admin/moderation-log")) {
            assertThat(promoted.get(log + "?actor_id=" + author.id()).text())
                    .contains(bystander.id())
                    .doesNotContain(admin.id());
        }
    }

    /** Returns each row of each list and export, and each other answer, that the viewer can fetch. */
    private static List<String> allSentTo(SanctionedUser sam, User viewer) {
        Scene scene =
                Scene.of(sam.team, sam.general.id(), sam.invite.get("code").asText(), viewer.id());
        List<Reply> replies = new ArrayList<>();
        for (Operation operation : Contract.operations()) {
            if (operation.id().matches("(list|get|export).*")) {
                replies.add(
                        operation.takesJson()
                                ? Bodies.post(viewer, scene.path(operation), viewer.asTarget("limit", 200))
                                : scene.call(viewer, operation));
            }
        }
        replies.add(viewer.post(sam.team.path("appeals/list"), Json.of("status", "granted")));
        replies.add(viewer.post(sam.team.path("timeouts/list"), Json.of("query", viewer.id())));
        replies.add(viewer.get(sam.team.path("moderation-log/export?format=jsonl")));
        replies.add(viewer.get(sam.team.path("bans/export?format=jsonl")));
        replies.add(viewer.get("/v1/admin/moderation-log?limit=200&target_id=" + viewer.id()));
        return replies.stream()
                .flatMap(reply -> reply.response().contentType().startsWith("application/json")
                        ? rowsOf(Json.parse(reply.text()))
                        : reply.text().lines())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the items of an answer's lists, and its other fields. */
    private static Stream<String> rowsOf(JsonNode answer) {
        JsonNode holder = answer.has("result") ? answer.get("result") : answer;
        return holder.valueStream()
                .flatMap(field -> field.isArray() ? field.valueStream() : Stream.of(field))
                .map(JsonNode::toString);
    }

    /** The authors are members and users too, so only the rows about the viewer must not name them. */
    private static void assertToldNothingPrivate(SanctionedUser sam, String how, List<String> rows) {
        assertThat(rows).as(how).filteredOn(row -> row.contains(sam.secret)).isEmpty();
        assertThat(rows)
                .as(how)
                .filteredOn(row -> row.contains(sam.user.id()))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row)
                        .doesNotContain(sam.author.id(), sam.root.id(), "Author", "Overseer", "import_id"));
    }

    /** A short page or a cursor would tell an admin that there is a case about them. */
    @Test
    void theSubjectsQueuesLookAsIfNobodyHadReportedThem() {
        Team team = Team.create();
        User subject = team.join("member");
        team.openCase(subject);
        team.openCase(team.join("member"));
        team.setRole(subject, "admin");

        JsonNode page =
                subject.post(team.path("cases/list"), Json.of("limit", 1)).ok();

        assertThat(page.get("cases")).hasSize(1);
        assertThat(page.get("has_more").asBoolean()).isFalse();
    }

    /** Nobody outranks a platform admin, so nobody reads the notes about one. */
    private static Map<String, String> withoutNote(Map<String, String> marks) {
        return marks.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().replace(" note", "")));
    }

    /** Resolved cases and an open one about the same subject, with a note, a warning and an appeal. */
    private static final class Review {
        final Team team = Team.create();
        final Map<String, User> readers = new TreeMap<>();
        final Map<String, LiveStream> streams = new HashMap<>();
        private final Map<String, List<String>> marks = new LinkedHashMap<>();
        private final String mark = User.unique();
        private final ObjectNode ids = Json.of();
        private final Scene scene;

        Review(String role) {
            Stream.of("report", "case", "note", "statement", "appeal")
                    .forEach(name -> marks.put(name, new ArrayList<>()));
            User subject = team.join(role.equals("member") ? "member" : "admin");
            ids.put("user_id", subject.id());
            ids.set(
                    "note_id",
                    asOwner("notes/create", subject.asTarget("text", marked("note", "note")))
                            .at("/note/id"));
            ids.set(
                    "warning_id",
                    asOwner("warnings/create", subject.asTarget("statement", marked("statement", "statement")))
                            .at("/warning/id"));
            if (role.equals("platform-admin")) {
                subject = User.withClaims(Json.of(
                                "sub",
                                subject.id(),
                                "groups",
                                List.of("platform-admin"),
                                "iat",
                                Instant.now().getEpochSecond() + 2))
                        .known();
            }
            readers.putAll(Map.of(
                    "subject",
                    subject,
                    "peer",
                    team.join("admin"),
                    "owner",
                    team.owner(),
                    "reporter",
                    team.join("member"),
                    "guest",
                    team.join("guest"),
                    "platform admin",
                    User.platformAdmin()));
            readers.forEach((name, reader) -> streams.put(name, new LiveStream(reader, team, name.length())));
            streams.values().forEach(stream -> stream.awaitText(": open"));
            readers.put("chat server", User.platformService());
            ids.put("appeal_id", subject.appeal(marked("appeal", "appeal")));
            report(subject);
            Bodies.post(Team.ROOT, team.path("cases/escalate"), ids).ok();
            Bodies.post(
                            Team.ROOT,
                            team.path("cases/resolve"),
                            ids.deepCopy().put("action", "dismiss").put("version", 1))
                    .ok();
            if (!role.equals("platform-admin")) {
                actOnCases(subject);
            }
            report(subject);
            awaitStreams();
            scene = Scene.of(
                    team, team.general().id(), team.invite().get("code").asText(), subject.id());
        }

        /** Returns the names of the marks in all that the reader can fetch. */
        String marksSentTo(String name) {
            User reader = readers.get(name);
            StringBuilder sent = new StringBuilder(
                    streams.containsKey(name) ? streams.get(name).text() : "");
            for (Operation operation : Contract.operations()) {
                if (operation.id().matches("(list|get|export).*")) {
                    sent.append(fetch(reader, operation));
                }
            }
            sent.append(reader.post(team.path("cases/list"), Json.of("status", "resolved"))
                    .text());
            sent.append(
                    reader.get(team.path("moderation-log/export?format=jsonl")).text());
            if (marks.get("case").stream().noneMatch(id -> sent.indexOf(id) >= 0)) {
                // The routes that change a case must refuse, and reveal nothing by how they do.
                for (String step : List.of("claim", "release", "escalate", "resolve")) {
                    assertThat(Bodies.post(
                                            reader,
                                            team.path("cases/" + step),
                                            ids.deepCopy().put("action", "ban"))
                                    .text())
                            .isEqualTo(Bodies.post(
                                            reader,
                                            team.path("cases/" + step),
                                            Json.of("case_id", team.id(), "action", "ban"))
                                    .text());
                }
            }
            return marks.entrySet().stream()
                    .filter(kind -> kind.getValue().stream().anyMatch(text -> sent.indexOf(text) >= 0))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(" "));
        }

        private String fetch(User reader, Operation operation) {
            if (operation.takesJson()) {
                return Bodies.post(reader, scene.path(operation), ids).text();
            }
            // The platform's queues hold other tests' rows too.
            boolean queue = operation.id().matches("listPlatform(Cases|Appeals)");
            return scene.call(reader, operation, request -> queue ? request.queryParam("order", "newest") : request)
                    .text();
        }

        /** These actions reach the subject's own list, their stream and the log. */
        private void actOnCases(User subject) {
            for (String action : List.of("warn", "timeout")) {
                report(subject);
                asOwner(
                        "cases/resolve",
                        ids.deepCopy()
                                .put("action", action)
                                .put("duration_hours", 1)
                                .put("reason", "reason-" + mark));
            }
            asOwner("timeouts/remove", ids);
        }

        /** All that the subject is told as a party, and not as an admin. */
        String toldToSubject() {
            User subject = readers.get("subject");
            return subject.sanctions()
                    + streams.get("subject").events().stream()
                            .filter(event -> event.get("source").asText().contains("/reports/")
                                    && event.at("/data/user_id").asText().equals(subject.id()))
                            .toList()
                            .toString();
        }

        private void report(User subject) {
            JsonNode report = team.report(
                    readers.get("reporter"),
                    subject,
                    "comment",
                    marked("report", "comment"),
                    "evidence",
                    marked("report", "evidence"));
            ids.set("case_id", team.caseAbout(subject).get("id"));
            marks.get("report").add(report.get("id").asText());
            marks.get("case").add(ids.get("case_id").asText());
        }

        /** Every listener reports someone. That event reaches them after all earlier ones of the topic. */
        private void awaitStreams() {
            User scapegoat = team.join("guest");
            streams.forEach((name, stream) -> stream.awaitText(
                    team.report(name.equals("platform admin") ? Team.BACKEND : readers.get(name), scapegoat)
                            .get("id")
                            .asText()));
        }

        private String marked(String kind, String what) {
            marks.get(kind).add(what + "-" + mark);
            return what + "-" + mark;
        }

        private JsonNode asOwner(String route, JsonNode body) {
            return Bodies.post(team.owner(), team.path(route), body).ok();
        }
    }
}
