package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.function.Function;

/** The routes of reports, warnings, notes and appeals. Beside the previous release their data cannot be made, so each then names a made-up id. */
final class ReviewRoutes {
    private static final String NO_ID = "01KCWQ8Y2E5F1A9S4K7M3PTN6H";

    static final List<NewRoute> ALL = List.of(
            inWorkspace("reports/create", unused -> Json.of("category", "spam")),
            inWorkspace("cases/list", unused -> Json.of()),
            inWorkspace("cases/get", ReviewRoutes::aCase),
            inWorkspace("cases/claim", ReviewRoutes::aCase),
            inWorkspace("cases/release", ReviewRoutes::aCase),
            inWorkspace("cases/resolve", review -> aCase(review).put("action", "warn")),
            inWorkspace("cases/escalate", ReviewRoutes::aCase),
            inWorkspace("warnings/create", unused -> Json.of()),
            inWorkspace("warnings/list", unused -> Json.of()),
            inWorkspace(
                    "warnings/remove",
                    review -> Json.of("warning_id", review.id("warnings/create", Json.of(), "/warning/id"))),
            inWorkspace("notes/create", unused -> Json.of("text", "Watch")),
            inWorkspace("notes/list", unused -> Json.of()),
            inWorkspace(
                    "notes/delete",
                    review -> Json.of("note_id", review.id("notes/create", Json.of("text", "Watch"), "/note/id"))),
            inWorkspace("appeals/list", unused -> Json.of()),
            inWorkspace(
                    "appeals/decide",
                    review -> granting(review.appeal(review.id("bans/create", Json.of(), "/ban/id")))),
            read("/me/reports"),
            read("/me/sanctions"),
            read("/v1/admin/cases"),
            read("/v1/admin/appeals"),
            new NewRoute("POST /me/appeals/create", NewRoute.HELD_BACK, (gateway, community) -> {
                Review review = Review.begin(gateway, community);
                return review.appeal(review.id("bans/create", Json.of(), "/ban/id"));
            }),
            new NewRoute("POST /v1/admin/appeals/decide", NewRoute.HELD_BACK, (gateway, community) -> {
                Review review = Review.begin(gateway, community);
                // The community's own admin would not do, because a snapshot holds that admin's log.
                Person admin = community.stranger("platform-admin");
                String user = "/v1/admin/users/" + review.subject().id();
                Answer ban = gateway.post(admin, user + "/ban", Json.of("reason", "spam"));
                Answer appeal = review.appeal(idIn(ban, "/id"));
                Answer decided = gateway.post(admin, "/v1/admin/appeals/decide", granting(appeal));
                gateway.post(admin, user + "/unban");
                return decided;
            }));

    private ReviewRoutes() {}

    /** A workspace of its own, with an owner and one member. */
    private record Review(Gateway gateway, Person owner, Person subject, String path) {
        static Review begin(Gateway gateway, Community community) {
            Person owner = community.stranger();
            Review review = new Review(gateway, owner, community.stranger(), NewRoute.found(gateway, owner));
            gateway.post(
                            community.backend(),
                            review.path() + "members/add",
                            Json.of("members", List.of(review.subject().asTarget())))
                    .ok();
            return review;
        }

        Answer post(String route, ObjectNode body) {
            return gateway.post(owner, path + route, body.put("user_id", subject.id()));
        }

        String id(String route, ObjectNode body, String pointer) {
            return idIn(post(route, body), pointer);
        }

        Answer appeal(String sanction) {
            return gateway.post(subject, "/me/appeals/create", Json.of("sanction_id", sanction, "text", "Please"));
        }
    }

    private static NewRoute inWorkspace(String route, Function<Review, ObjectNode> body) {
        return new NewRoute("POST /workspaces/{wid}/" + route, NewRoute.HELD_BACK, (gateway, community) -> {
            Review review = Review.begin(gateway, community);
            return review.post(route, body.apply(review));
        });
    }

    private static NewRoute read(String path) {
        return new NewRoute(
                "GET " + path, NewRoute.HELD_BACK, (gateway, community) -> gateway.get(community.root(), path));
    }

    private static ObjectNode aCase(Review review) {
        review.post("reports/create", Json.of("category", "spam"));
        return Json.of("case_id", review.id("cases/list", Json.of(), "/cases/0/id"));
    }

    private static ObjectNode granting(Answer appeal) {
        return Json.of("appeal_id", idIn(appeal, "/appeal/id"), "decision", "granted", "statement", "Sorry");
    }

    private static String idIn(Answer answer, String pointer) {
        return answer.status() == 200 ? answer.ok().at(pointer).asText() : NO_ID;
    }
}
