package dev.gatehouse.moderation.banfile;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/**
 * What the caller said about a file, in the query string.
 *
 * @param charsetMayBeDefault whether the charset is the ISO-8859-1 that many HTTP libraries add to any {@code Content-Type} unasked
 */
public record ReadOptions(
        @Nullable String idPrefix,
        @Nullable String reason,
        @Nullable String charset,
        @Nullable String idColumn,
        @Nullable DateOrder dateOrder,
        @JsonIgnore boolean charsetMayBeDefault) {
    public enum DateOrder implements WireEnum {
        DMY,
        MDY
    }

    /** Checks the options. The charset of {@code Content-Type} counts if the query names none. */
    public ReadOptions validated(@Nullable String charsetOfContentType) {
        return new ReadOptions(
                idPrefix == null
                        ? null
                        : Fields.showable("id_prefix", Fields.atMost("id_prefix", idPrefix, Limits.NAME_CHARACTERS)),
                Fields.reason("reason", reason),
                Fields.text("charset", charset == null ? charsetOfContentType : charset, Limits.NAME_CHARACTERS),
                Fields.text("id_column", idColumn, Limits.NAME_CHARACTERS),
                dateOrder,
                charset == null && "ISO-8859-1".equalsIgnoreCase(charsetOfContentType));
    }
}
