package dev.gatehouse.runtime.doctor;

import dev.gatehouse.runtime.settings.BadSetting;
import java.util.function.Supplier;

/** Prints one line for each finding, as soon as it is known. */
public final class Report {
    private boolean failed;

    Report() {}

    /** Prints what the check returns, or the {@link BadSetting} that it throws. Returns whether it passed. */
    public boolean check(String subject, Supplier<String> check) {
        try {
            print("ok  ", subject, check.get());
            return true;
        } catch (BadSetting e) {
            fail(subject, e.getMessage());
            return false;
        }
    }

    void fail(String subject, String problem) {
        failed = true;
        print("FAIL", subject, problem);
    }

    /** For what works, but not as well as it should. A warning does not change the exit status. */
    public void warn(String subject, String remark) {
        print("warn", subject, remark);
    }

    boolean hasFailed() {
        return failed;
    }

    /** Text from a token or a server must not add lines, or control the terminal. */
    private static void print(String verdict, String subject, String text) {
        System.out.println(verdict + " " + subject + ": " + text.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + ".");
    }
}
