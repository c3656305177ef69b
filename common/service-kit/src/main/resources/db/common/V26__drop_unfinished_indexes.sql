-- Release 0.2.0 built indexes concurrently, and a build that was interrupted left an invalid index under its name.
-- Each service's own migration builds them anew.
DO $$
DECLARE
    unfinished regclass;
BEGIN
    FOR unfinished IN
        SELECT indexrelid FROM pg_index JOIN pg_class c ON c.oid = indexrelid JOIN pg_namespace n ON n.oid = relnamespace
        WHERE NOT indisvalid AND nspname = current_schema()
    LOOP
        EXECUTE format('DROP INDEX %s', unfinished);
    END LOOP;
END
$$;
