package dev.gatehouse.contract.sanction;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Scope;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The part of a sanction that workspace-service stores and enforces. It has no reason and no author.
 *
 * @param imposedRank the rank of the moderator who imposed it, or 0 if that is not known. Lifting a channel ban needs at
 *     least this rank. A workspace's sanctions store the rank as a negative number, so that every moderator passes that
 *     check. Only workspace-service uses it, so it is left out of JSON
 */
public record Restriction(
        SanctionId id,
        Scope scope,
        SanctionKind kind,
        UserId userId,
        boolean hideMessages,
        @JsonProperty("until") @Nullable Instant end,
        @JsonIgnore long imposedRank) {
    /** Asks for the next page of restrictions, which starts after this id. */
    public record After(SanctionId id) {}

    public Until until() {
        return new Until(end);
    }
}
