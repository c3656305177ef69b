package dev.gatehouse.contract.model;

/** At most {@code count} people may join by invite link in any {@code seconds}. One more pauses invites for {@code pauseSeconds}. */
public record JoinLimit(long count, long seconds, long pauseSeconds) {}
