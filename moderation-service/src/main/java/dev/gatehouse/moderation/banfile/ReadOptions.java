package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** What the caller said about a file, in the query string. */
public record ReadOptions(
        @Nullable String idPrefix,
        @Nullable String reason,
        @Nullable String charset,
        @Nullable String idColumn,
        @Nullable String reasonColumn,
        @Nullable String endColumn,
        @Nullable String ignoreColumns,
        @Nullable DateOrder dateOrder) {
    public enum DateOrder implements WireEnum {
        DMY,
        MDY
    }

    /** Checks the options. The charset of {@code Content-Type} counts if the query names none. */
    public ReadOptions validated(@Nullable String charsetOfContentType) {
        // Many HTTP libraries add ISO-8859-1 to any Content-Type unasked, and it would garble UTF-8 without an error.
        String declared = "ISO-8859-1".equalsIgnoreCase(charsetOfContentType) ? null : charsetOfContentType;
        return new ReadOptions(
                idPrefix == null
                        ? null
                        : Fields.showable("id_prefix", Fields.atMost("id_prefix", idPrefix, Limits.NAME_CHARACTERS)),
                Fields.reason("reason", reason),
                Fields.text("charset", charset == null ? declared : charset, Limits.NAME_CHARACTERS),
                Fields.text("id_column", idColumn, Limits.NAME_CHARACTERS),
                Fields.text("reason_column", reasonColumn, Limits.NAME_CHARACTERS),
                Fields.text("end_column", endColumn, Limits.NAME_CHARACTERS),
                Fields.text("ignore_columns", ignoreColumns, Limits.COLUMN_LIST_CHARACTERS),
                dateOrder);
    }
}
