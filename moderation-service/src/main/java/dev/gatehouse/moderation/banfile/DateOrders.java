package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.moderation.banfile.ReadOptions.DateOrder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether a file's dates have the day or the month first. */
final class DateOrders {
    private static final Pattern NUMERIC = Pattern.compile("(\\d\\d?)([./-]) ?(\\d\\d?)\\2");
    private static final int MONTHS = 12;

    private DateOrders() {}

    /** Returns the order that was given, or else the one that the dates show. Throws if they leave a doubt that matters. */
    static <T> DateOrder settle(
            List<T> rows, Function<T, String> end, ToIntFunction<T> line, @Nullable DateOrder given) {
        if (given != null) {
            return given;
        }
        Map<DateOrder, Integer> shownAt = new EnumMap<>(DateOrder.class);
        int doubtfulAt = 0;
        for (T row : rows) {
            Matcher date = NUMERIC.matcher(Ends.tidy(end.apply(row)));
            if (date.lookingAt()) {
                int first = Integer.parseInt(date.group(1));
                int second = Integer.parseInt(date.group(3));
                if ((first > MONTHS) != (second > MONTHS)) {
                    shownAt.putIfAbsent(first > MONTHS ? DateOrder.DMY : DateOrder.MDY, line.applyAsInt(row));
                } else if (doubtfulAt == 0
                        && first != second
                        && first <= MONTHS
                        && !date.group(2).equals(".")) {
                    // Dates with full stops raise no doubt, since every country that writes them puts the day first.
                    doubtfulAt = line.applyAsInt(row);
                }
            }
        }
        if (shownAt.size() > 1) {
            throw doubt("Line " + shownAt.get(DateOrder.DMY) + " has the day first, and line "
                    + shownAt.get(DateOrder.MDY) + " the month.");
        }
        if (shownAt.isEmpty() && doubtfulAt > 0) {
            throw doubt("The date in line " + doubtfulAt
                    + " could have the day or the month first, and no other date settles it.");
        }
        return shownAt.keySet().stream().findAny().orElse(DateOrder.DMY);
    }

    private static ApiException doubt(String problem) {
        return Reason.INVALID_FILE.because(problem + " Send date_order=dmy or date_order=mdy.");
    }
}
