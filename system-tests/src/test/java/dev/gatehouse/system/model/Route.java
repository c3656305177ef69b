package dev.gatehouse.system.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.User;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A writing route by its {@code operationId}, how often it is played, and how to draw a step for it. */
record Route(String id, int weight, Function<Dice, Step> draw) {
    private static final byte[] ICON = Images.encode(Images.quarters(8, 8, false), "png");

    static List<Route> all() {
        return Stream.of(
                        WorkspaceSteps.ROUTES,
                        MemberSteps.ROUTES,
                        InviteSteps.ROUTES,
                        RaidSteps.ROUTES,
                        SanctionSteps.ROUTES,
                        BlockSteps.ROUTES,
                        CaseSteps.ROUTES,
                        WarningSteps.ROUTES,
                        AppealSteps.ROUTES,
                        ChannelSteps.ROUTES,
                        ChannelMemberSteps.ROUTES,
                        ChannelBanSteps.ROUTES,
                        PlatformSteps.ROUTES,
                        ErasureSteps.ROUTES,
                        ActivitySteps.ROUTES)
                .flatMap(List::stream)
                .toList();
    }

    /** The request is built from the document, so a step cannot stand for one route and call another. */
    Reply send(Step step, User caller) {
        Contract.Operation operation = Contract.operations().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow();
        String path = operation.path();
        for (String value : step.pathValues()) {
            path = path.replaceFirst("\\{\\w+}", Api.encode(value));
        }
        if (operation.takesFile()) {
            return caller.postFile(path, step.body().orElseThrow().toString());
        }
        if (operation.takesUpload()) {
            return caller.upload(path, ICON);
        }
        RequestSpecification request = signed(path, caller);
        step.body()
                .ifPresentOrElse(
                        body -> request.contentType("application/json")
                                .body(body.toString().getBytes(UTF_8)),
                        request::noContentType);
        return Api.send(request, operation.method(), path);
    }

    private static RequestSpecification signed(String path, User caller) {
        if (path.startsWith("/blockStatus/")) {
            return caller.roomRequest();
        }
        return path.startsWith("/v1/portal/") ? Api.request().cookie("psession", caller.token()) : caller.request();
    }
}
