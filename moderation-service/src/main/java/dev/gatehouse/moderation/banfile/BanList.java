package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.FileColumn;
import dev.gatehouse.contract.text.WireEnum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says.
 *
 * @param charset null for a workbook
 * @param rows the number of rows, skipped ones too
 * @param bans one for each user whose ban has not run out, in the file's order
 * @param sample the first rows that could be read
 */
public record BanList(
        Format format,
        @Nullable String charset,
        int rows,
        List<BanRow> bans,
        Skipped.Tally skipped,
        List<BanRow> sample,
        List<FileColumn> columns) {
    public enum Format implements WireEnum {
        LIST,
        CSV,
        XLSX,
        JSON,
        JSONL
    }
}
