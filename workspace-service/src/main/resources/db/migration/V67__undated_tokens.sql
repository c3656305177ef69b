-- A token without iat was stored with the millisecond of its first request, whereas an iat is a whole second.
-- Such tokens are dated 1970 from here on, and could never again replace a profile that kept the later time.
UPDATE profile SET token_issued_at = 'epoch' WHERE token_issued_at <> date_trunc('second', token_issued_at);
