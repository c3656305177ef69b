package dev.gatehouse.contract.error;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a sanctioned user is told with a refusal. {@code until} is null if the sanction is permanent. */
public record SanctionNotice(String id, @Nullable Instant until) {}
