-- Searching members by the start of a name or address.
CREATE INDEX profile_by_name ON profile (name_key);
CREATE INDEX profile_by_email ON profile (email_key);
CREATE INDEX member_by_override ON member (workspace_id, override_key) WHERE override_key IS NOT NULL;
