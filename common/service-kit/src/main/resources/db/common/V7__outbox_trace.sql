-- The W3C trace context of the request that wrote the event, if it was traced.
ALTER TABLE outbox ADD COLUMN traceparent text;
