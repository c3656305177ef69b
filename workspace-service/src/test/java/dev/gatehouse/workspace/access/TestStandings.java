package dev.gatehouse.workspace.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Builds standings from the words in a table's cell, such as {@code "admin timed-out"}. */
public final class TestStandings {
    public static final UserId USER = new UserId("alice");
    public static final Instant BAN_END = Instant.parse("2030-01-01T00:00:00Z");
    public static final Instant TIMEOUT_END = Instant.parse("2030-02-01T00:00:00Z");
    public static final Instant CHANNEL_BAN_END = Instant.parse("2030-03-01T00:00:00Z");
    public static final Instant SUSPENSION_END = Instant.parse("2030-04-01T00:00:00Z");

    private static final Set<String> WORDS = Set.of(
            "outsider",
            "guest",
            "member",
            "admin",
            "owner",
            "platform-admin",
            "platform-service",
            "banned",
            "timed-out",
            "platform-banned",
            "inside",
            "channel-owner",
            "channel-banned");

    private TestStandings() {}

    public static Standing inWorkspace(String user) {
        return inWorkspace(user, WorkspaceSettings.DEFAULTS);
    }

    static Standing inWorkspace(String user, WorkspaceSettings settings) {
        List<String> words = words(user);
        Role role = Stream.of(Role.values())
                .filter(each -> words.contains(each.wireName()))
                .findAny()
                .orElse(null);
        return new Standing(
                new WorkspaceId("W"),
                settings,
                0,
                new Actor(USER, words.contains("platform-admin"), words.contains("platform-service")),
                true,
                role,
                role != null,
                words.contains("banned") ? new SanctionNotice("S", BAN_END) : null,
                words.contains("timed-out") ? new SanctionNotice("S", TIMEOUT_END) : null,
                words.contains("platform-banned") ? new SanctionNotice("S", SUSPENSION_END) : null,
                words.contains("erased-token"));
    }

    /** A null {@code ownerRank} gives a channel without an owner. */
    public static ChannelStanding inChannel(ChannelType type, Rank ownerRank, String user) {
        List<String> words = words(user);
        boolean owner = words.contains("channel-owner");
        return new ChannelStanding(
                inWorkspace(user),
                new ChannelId("C"),
                type,
                Instant.EPOCH,
                ownerRank,
                owner,
                owner || words.contains("inside"),
                words.contains("channel-banned") ? new SanctionNotice("S", CHANNEL_BAN_END) : null);
    }

    private static List<String> words(String user) {
        List<String> words = List.of(user.split(" +"));
        assertThat(words).isSubsetOf(WORDS);
        return words;
    }
}
