package dev.gatehouse.contract.event;

/** The {@code data} of an event: a record, each of whose fields is marked {@link Public} or {@link AdminOnly}. */
public interface EventData {}
