-- One row: the claim of a token that the stored user ids came from. The first release knew only sub.
CREATE TABLE user_id_claim (name text NOT NULL);
INSERT INTO user_id_claim VALUES ('sub');
