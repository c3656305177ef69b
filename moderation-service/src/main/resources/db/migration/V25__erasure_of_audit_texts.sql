-- The log stays append-only, with one exception: an erasure's transaction may take fields out of an entry's metadata.
CREATE OR REPLACE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'UPDATE' AND TG_LEVEL = 'STATEMENT' AND current_setting('gatehouse.erasing', true) = 'on' THEN
        RETURN NULL;
    END IF;
    RAISE EXCEPTION 'The audit log is append-only';
END
$$;
CREATE TRIGGER erasure_only_removes BEFORE UPDATE ON audit_entry FOR EACH ROW
    WHEN ((NEW.id, NEW.workspace_id, NEW.actor_id, NEW.action, NEW.target_type, NEW.target_id, NEW.created_at)
              IS DISTINCT FROM (OLD.id, OLD.workspace_id, OLD.actor_id, OLD.action, OLD.target_type, OLD.target_id, OLD.created_at)
          OR NOT OLD.metadata::jsonb @> NEW.metadata::jsonb)
    EXECUTE FUNCTION refuse_audit_change();
