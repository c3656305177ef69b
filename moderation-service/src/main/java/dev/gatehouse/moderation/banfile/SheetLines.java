package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that are not blank. */
final class SheetLines extends Lines {
    /** Twice a reason's limit, which counts code points. */
    static final int CELL_CHARACTERS = 2 * Limits.REASON_CHARACTERS;

    /* Empty rows and cells are so small that the limit on bytes would allow many millions. */
    private static final int MAX_ELEMENTS = 30 * Limits.IMPORT_ROWS;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([eE][+-]?\\d{1,3})?");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final XmlPart xml;
    private final List<String> sharedStrings;
    private long characters;
    private int elements;
    private int number;

    SheetLines(XmlPart xml, List<String> sharedStrings) {
        this.xml = xml;
        this.sharedStrings = sharedStrings;
    }

    @Override
    @Nullable
    Line read() {
        try {
            if (!xml.find("row")) {
                return null;
            }
            countElement();
            number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
            return new Line(number, cells());
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw Workbook.damaged();
        }
    }

    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        for (int row = xml.depth(); xml.findWithin(row, "c"); ) {
            countElement();
            column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
            String value = value(xml.attribute("t"), xml.content(CELL_CHARACTERS));
            // One shared string can stand in every row, so the file's size does not bound the cells' text.
            characters += value.length();
            if (characters > 2L * Limits.IMPORT_BYTES) {
                throw Workbook.tooLarge();
            }
            if (column < Line.MAX_COLUMNS && !value.isEmpty()) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, value);
            }
        }
        return cells;
    }

    private void countElement() {
        if (++elements > MAX_ELEMENTS) {
            throw Workbook.tooLarge();
        }
    }

    private String value(String type, XmlPart.Content cell) {
        // Some programs write both a value and an inline text. The type says which one counts.
        boolean isInline =
                type.equals("inlineStr") ? !cell.text().isEmpty() : cell.value().isEmpty();
        String text = isInline ? cell.text() : cell.value();
        // Some programs save a formula without its result. As an empty end, it would ban for good.
        if (text.isEmpty() && cell.hasFormula() && !type.equals("str")) {
            return "#FORMULA?";
        }
        if (type.equals("s") && !text.isEmpty()) {
            return unescaped(sharedStrings.get(Integer.parseInt(text.strip())));
        }
        if (type.equals("b")) {
            return text.equals("1") ? "TRUE" : "FALSE";
        }
        return (type.isEmpty() || type.equals("n")) && NUMBER.matcher(text).matches()
                ? asShown(new BigDecimal(text))
                : unescaped(text);
    }

    /** A number with too many digits is spelled as a spreadsheet shows it, by which it is later known to be rounded. */
    private static String asShown(BigDecimal number) {
        return number.precision() - number.scale() > EXACT_DIGITS
                ? String.format(Locale.ROOT, "%.5E", number)
                : number.round(new MathContext(EXACT_DIGITS))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && Character.isUpperCase(reference.charAt(i)) && column <= Line.MAX_COLUMNS;
                i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
