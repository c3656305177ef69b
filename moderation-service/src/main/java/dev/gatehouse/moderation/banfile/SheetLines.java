package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that are not blank. */
final class SheetLines extends Lines {
    /** Twice a reason's limit, which counts code points. */
    static final int CELL_CHARACTERS = 2 * Limits.REASON_CHARACTERS;

    private static final int EXACT_DIGITS = 15;
    private static final int SHOWN_DIGITS = 6;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([eE][+-]?\\d{1,3})?");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final XmlPart xml;
    private final Workbook workbook;
    private int number;

    SheetLines(XmlPart xml, Workbook workbook) {
        this.xml = xml;
        this.workbook = workbook;
    }

    @Override
    @Nullable
    Line read() {
        try {
            if (!xml.find("row")) {
                return null;
            }
            workbook.countCell("");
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
            column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
            String value = value(xml.attribute("t"), xml.content(CELL_CHARACTERS));
            workbook.countCell(value);
            if (!value.isEmpty()) {
                if (column >= Limits.IMPORT_COLUMNS) {
                    throw Columns.tooMany();
                }
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, value);
            }
        }
        return cells;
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
            return workbook.sharedString(Integer.parseInt(text.strip()));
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
                ? number.round(new MathContext(SHOWN_DIGITS)).toString()
                : number.round(new MathContext(EXACT_DIGITS))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && Character.isUpperCase(reference.charAt(i)) && column <= Limits.IMPORT_COLUMNS;
                i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
