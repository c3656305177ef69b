-- Ties an index to the statements that are meant to use it, whatever the statistics say. It is always true.
-- An index that has it as a condition is closed to every statement without the same call. A statement with the call
-- saves its huge stated cost only on that index, where the call need not be made. An SQL function would be inlined.
CREATE FUNCTION indexed_by(columns anyelement) RETURNS boolean LANGUAGE plpgsql IMMUTABLE COST 1000000000 AS $$
BEGIN
    RETURN true;
END
$$;

DROP INDEX idempotency_key_by_user;
CREATE INDEX idempotency_key_by_user ON idempotency_key (user_id, created_at) WHERE indexed_by(user_id);
