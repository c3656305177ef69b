package dev.gatehouse.contract.review;

import dev.gatehouse.contract.id.ChannelId;
import java.util.List;

/** Whose appeals a moderator is shown: an admin the whole workspace's, and anyone else those of {@code channels}. */
public record AppealScope(boolean administers, List<ChannelId> channels) {}
