package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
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
