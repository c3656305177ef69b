package dev.gatehouse.moderation.download;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell as a formula (CSV injection), by an apostrophe before it. */
public final class Formulas {
    // Full-width forms start a formula too.
    private static final Pattern FORMULA = Pattern.compile("(?U)[\\t\\r\\n]|\\s*[=+\\-@＝＋－＠]");

    private Formulas() {}

    public static String guard(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    /** Also guards a cell that only looks guarded, so that {@link #unguard} gives every cell back as it was. */
    public static String guardReversibly(String cell) {
        return isFormulaAfterApostrophes(cell) ? "'" + cell : cell;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && isFormulaAfterApostrophes(cell) ? cell.substring(1) : cell;
    }

    private static boolean isFormulaAfterApostrophes(String cell) {
        int start = (int) cell.chars().takeWhile(unit -> unit == '\'').count();
        return FORMULA.matcher(cell).region(start, cell.length()).lookingAt();
    }
}
