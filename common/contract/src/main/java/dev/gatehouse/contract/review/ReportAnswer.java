package dev.gatehouse.contract.review;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Rank;
import org.jspecify.annotations.Nullable;

/**
 * workspace-service's answer to a {@link ReportQuestion} when the report is allowed.
 *
 * @param reporterId null for the report of a chat server's filter
 * @param reviewerRank the lowest rank that may see the case
 * @param forPlatform whether nobody in the workspace could review the case
 */
public record ReportAnswer(
        @Nullable UserId reporterId,
        EvidenceSource source,
        Rank reviewerRank,
        boolean forPlatform,
        @Nullable ChannelId channelId) {}
