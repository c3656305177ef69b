package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Optional;

final class ChannelSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createChannel", 3, ChannelSteps::create),
            new Route("updateChannel", 4, ChannelSteps::update),
            new Route("deleteChannel", 1, ChannelSteps::delete));

    /** The fields that create and update share, each sent or not. */
    private record Edit(ObjectNode body, Channel.Details result, Optional<Person> owner) {
        static Edit draw(Dice dice, Channel.Details old) {
            ObjectNode body = Json.of();
            if (dice.oneIn(3)) {
                body.put("name", dice.of(List.of("news", "help")));
            }
            if (dice.oneIn(2)) {
                body.put("type", dice.of(List.of("public", "private")));
            }
            if (dice.oneIn(4)) {
                body.put("is_default", !old.isDefault());
            }
            if (dice.oneIn(4)) {
                body.put("external_id", dice.world.unique("room" + dice.below(4)));
            } else if (!old.externalId().isEmpty() && dice.oneIn(4)) {
                body.put("external_id", "");
            }
            Optional<Person> owner = dice.oneIn(5) ? Optional.of(dice.user()) : Optional.empty();
            owner.ifPresent(person -> body.put("owner_id", dice.world.id(person)));
            Channel.Details result = new Channel.Details(
                    body.path("name").asText(old.name()),
                    body.path("type").asText(old.type()).equals("private"),
                    body.path("is_default").asBoolean(old.isDefault()),
                    body.path("external_id").asText(old.externalId()));
            return new Edit(body, result, owner);
        }

        Verdict check(Verdict verdict, Workspace workspace, Channel.Details old) {
            Person caller = verdict.caller;
            boolean taken = !result.externalId().isEmpty()
                    && !result.externalId().equals(old.externalId())
                    && workspace.world.live().stream()
                            .flatMap(any -> any.liveChannels().stream())
                            .anyMatch(channel -> channel.details.externalId().equals(result.externalId()));
            return verdict.refuse(body.has("is_default") && !administers(workspace, caller), 403, "default_needs_admin")
                    .refuse(
                            (body.has("external_id") || owner.isPresent()) && !caller.hasPlatformRole(),
                            403,
                            "needs_platform_role")
                    .refuse(result.isDefault() && result.isPrivate(), 400, "private_default")
                    .refuse(taken, 400, "external_id_taken")
                    .refuse(owner.isPresent() && !workspace.has(owner.get()), 400, "target_not_member");
        }
    }

    private ChannelSteps() {}

    private static Step create(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Channel.Details blank = new Channel.Details("room", false, false, "");
        Edit edit = Edit.draw(dice, blank);
        Verdict verdict = Rules.act(workspace, caller)
                .thenRefuse(
                        !caller.hasPlatformRole() && !workspace.allows(caller, Setting.CHANNELS),
                        403,
                        "insufficient_role");
        return Step.of(edit.check(verdict, workspace, blank), workspace.id)
                .sending(edit.body().put("name", edit.result().name()))
                .thenWith(answer -> {
                    Channel channel =
                            new Channel(workspace, answer.at("/channel/id").asText(), edit.result());
                    edit.owner()
                            .or(() -> Optional.of(caller))
                            .filter(workspace::has)
                            .ifPresent(channel::handTo);
                    workspace.channels.add(channel);
                    workspace.log.add(Action.CREATE_CHANNEL);
                });
    }

    private static Step update(Dice dice) {
        Channel channel = dice.channel();
        Person caller = dice.caller();
        Edit edit = Edit.draw(dice, channel.details);
        Verdict verdict = Rules.maintain(channel, caller)
                .thenRefuse(
                        !channel.ownedBy(caller) && !administers(channel.workspace, caller), 403, "insufficient_role")
                .refuse(channel.isLastDefault() && !edit.result().isDefault(), 403, "last_default_channel")
                .refuse(edit.owner().filter(channel.bans::containsKey).isPresent(), 403, "owner_banned");
        return Step.of(edit.check(verdict, channel.workspace, channel.details), dice.nameOf(channel))
                .sending(edit.body())
                .then(() -> {
                    boolean newOwner = edit.owner().isPresent() && !edit.owner().equals(channel.owner);
                    channel.workspace.log.addIf(
                            newOwner || !edit.result().equals(channel.details), Action.UPDATE_CHANNEL);
                    channel.details = edit.result();
                    edit.owner().ifPresent(owner -> channel.logAddition(caller, owner));
                    edit.owner().ifPresent(channel::handTo);
                });
    }

    private static Step delete(Dice dice) {
        Channel channel = dice.channel();
        Person caller = dice.caller();
        Verdict verdict = Rules.maintain(channel, caller)
                .thenRefuse(
                        !channel.ownedBy(caller) && !administers(channel.workspace, caller), 403, "insufficient_role")
                .thenRefuse(channel.isLastDefault(), 403, "last_default_channel");
        return Step.of(verdict, dice.nameOf(channel)).then(() -> {
            channel.deleted = true;
            channel.workspace.log.add(Action.DELETE_CHANNEL);
        });
    }

    static boolean administers(Workspace workspace, Person caller) {
        return caller.hasPlatformRole() || !workspace.rank(caller).below(Rank.ADMIN);
    }
}
