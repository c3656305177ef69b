package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an {@code .xlsx} workbook. The libraries for that hold whatever a file declares, such as millions of strings or columns, so one
 * small upload could take the whole heap.
 */
final class Workbook {
    private static final int MAX_SHEETS = 20;
    private static final int MAX_LINKS = 1000;
    private static final int MAX_SHARED_STRINGS = 6 * Limits.IMPORT_ROWS;

    private final ZipFile zip;
    private final List<String> sharedStrings = new ArrayList<>();
    private final List<String> sheets = new ArrayList<>();
    private LocalDate serialZero = Ends.USUAL_SERIAL_ZERO;
    private int cells;
    private long characters;

    private Workbook(ZipFile zip) {
        this.zip = zip;
    }

    static BanList read(Path file, RawRows rows) {
        try (ZipFile zip = Archives.open(file)) {
            if (unpackedSize(zip) > Limits.WORKBOOK_BYTES) {
                throw tooLarge();
            }
            if (zip.getEntry("xl/workbook.xml") == null) {
                throw Reason.INVALID_FILE.because(
                        "The file is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            Workbook workbook = new Workbook(zip);
            workbook.readContents();
            workbook.readBans(rows);
            return rows.interpret(BanList.Format.XLSX, null, workbook.serialZero);
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    /** Returns the size that the workbook declares, to which reading it is held. */
    static long unpackedSize(Path file) {
        try (ZipFile zip = Archives.open(file)) {
            return unpackedSize(zip);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    static ApiException tooLarge() {
        return Reason.TOO_LARGE.because(
                "The workbook unpacks to more than the limit of 64 MiB, or holds over 2,000,000 cells or too much text. Split it, or remove the columns that are not needed.");
    }

    static ApiException damaged() {
        return Reason.INVALID_FILE.because("The workbook is damaged or cut off. Save it again, as .xlsx or CSV.");
    }

    String sharedString(int index) {
        return sharedStrings.get(index);
    }

    /** A cell packs into almost nothing, and one shared string can stand in all of them, so the file's size bounds neither. */
    void countCell(String value) {
        characters += value.length();
        if (++cells > Limits.WORKBOOK_CELLS || characters > 2L * Limits.IMPORT_BYTES) {
            throw tooLarge();
        }
    }

    private static long unpackedSize(ZipFile zip) {
        return zip.stream()
                .mapToLong(entry -> Math.min(Math.max(0, entry.getSize()), Integer.MAX_VALUE))
                .sum();
    }

    private void readContents() throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        String strings = null;
        try (XmlPart links = open("xl/_rels/workbook.xml.rels")) {
            while (parts.size() < MAX_LINKS && links.find("Relationship")) {
                String target = Text.cut(links.attribute("Target"), Limits.RAW_TEXT_CHARACTERS);
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                parts.put(Text.cut(links.attribute("Id"), Limits.ID_CHARACTERS), part);
                strings = links.attribute("Type").endsWith("/sharedStrings") ? part : strings;
            }
        }
        if (strings != null) {
            readSharedStrings(strings);
        }
        try (XmlPart book = open("xl/workbook.xml")) {
            if (book.find("workbookPr") && book.attribute("date1904").matches("1|true")) {
                serialZero = LocalDate.of(1904, 1, 1);
            }
        }
        try (XmlPart book = open("xl/workbook.xml")) {
            while (sheets.size() < MAX_SHEETS && book.find("sheet")) {
                // A part is taken once, so that no work is done beyond the workbook's size.
                String part = parts.get(book.attribute("id"));
                if (part != null
                        && parts.values().removeIf(part::equals)
                        && book.attribute("state").matches("|visible")) {
                    sheets.add(part);
                }
            }
        }
    }

    private void readSharedStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart strings = open(part)) {
            for (long total = 0; strings.find("si"); ) {
                String text = strings.content(SheetLines.CELL_CHARACTERS).text();
                sharedStrings.add(SheetLines.unescaped(text));
                total += text.length();
                if (sharedStrings.size() > MAX_SHARED_STRINGS || total > Limits.IMPORT_BYTES) {
                    throw tooLarge();
                }
            }
        }
    }

    /** Reads the first sheet that has a header, or else the first that is not empty. */
    private void readBans(RawRows rows) throws IOException, XMLStreamException {
        List<String> filled = new ArrayList<>();
        List<String> headed = new ArrayList<>();
        for (String sheet : sheets) {
            try (XmlPart xml = open(sheet)) {
                List<Line> head = Line.head(new SheetLines(xml, this));
                if (!head.isEmpty()) {
                    filled.add(sheet);
                }
                Header.find(head, rows.columns().choices()).ifPresent(header -> headed.add(sheet));
            }
        }
        List<String> candidates = headed.isEmpty() ? filled : headed;
        if (candidates.isEmpty()) {
            throw Reason.INVALID_FILE.because("The workbook is empty.");
        }
        if (candidates.size() > 1) {
            rows.note("Only sheet " + (sheets.indexOf(candidates.get(0)) + 1)
                    + " was read, although another may list bans too. Import each sheet as a file of its own.");
        }
        try (XmlPart xml = open(candidates.get(0))) {
            Tables.read(new SheetLines(xml, this), Tables.Source.SHEET, rows);
        }
    }

    private XmlPart open(String part) throws IOException, XMLStreamException {
        return new XmlPart(zip, Optional.ofNullable(zip.getEntry(part)).orElseThrow(Workbook::damaged));
    }
}
