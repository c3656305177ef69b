package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of a CSV file that are not blank. */
final class CsvLines extends Lines {
    /* A record is held whole, and one of ten million empty cells would not fit the heap. */
    private static final int MAX_RECORD_CHARACTERS = 200_000;

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private int charactersOfRecord;

    private CsvLines(String text, char separator, boolean quoted) throws IOException {
        Reader counted = new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (charactersOfRecord > MAX_RECORD_CHARACTERS) {
                    throw new IOException("The record is too long");
                }
                charactersOfRecord += length;
                return super.read(buffer, offset, length);
            }
        };
        parser = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setQuote(quoted ? Character.valueOf('"') : null)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .setTrailingData(false)
                .get()
                .parse(counted);
        records = parser.iterator();
    }

    /** Most programs that part cells by tabs or bars quote nothing. If such a file's quotes do not enclose whole cells, they are text. */
    static CsvLines of(String text, char separator) throws IOException {
        boolean mayBeUnquoted = (separator == '\t' || separator == '|') && text.contains("\"");
        return new CsvLines(text, separator, !mayBeUnquoted || new CsvLines(text, separator, true).isReadable());
    }

    private boolean isReadable() {
        try {
            forEachRemaining(line -> {});
            return true;
        } catch (ApiException misplacedQuote) {
            return false;
        }
    }

    @Override
    @Nullable
    Line read() {
        int number = (int) parser.getCurrentLineNumber() + 1;
        charactersOfRecord = 0;
        try {
            return records.hasNext()
                    ? new Line(number, Arrays.asList(records.next().values()))
                    : null;
        } catch (UncheckedIOException e) {
            throw Reason.INVALID_FILE.because(
                    "Line " + number
                            + " has a quote that is never closed or is followed by more text, or is far too long. Inside quotes, write a quote twice.");
        }
    }
}
