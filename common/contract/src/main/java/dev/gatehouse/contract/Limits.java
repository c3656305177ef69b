package dev.gatehouse.contract;

import java.time.Duration;
import java.time.Period;

/** Every limit on what a caller may send. docs/limits.md lists them. */
public final class Limits {
    public static final int NAME_CHARACTERS = 100;
    public static final int REASON_CHARACTERS = 500;
    public static final int STATEMENT_CHARACTERS = 2000;
    /** The limit of a report's comment, a note and an appeal. */
    public static final int COMMENT_CHARACTERS = 2000;

    public static final int EVIDENCE_CHARACTERS = 10_000;
    public static final int ID_CHARACTERS = 255;
    public static final int EMAIL_CHARACTERS = 320;
    /** Caps a name or a search before Unicode normalisation, which takes quadratic time on a run of combining marks. */
    public static final int RAW_TEXT_CHARACTERS = 1000;

    public static final int TIME_CHARACTERS = 64;
    public static final int JSON_BYTES = 1024 * 1024;
    /** A threshold, not a limit: bodies above this size are the first to be refused under overload. */
    public static final int SMALL_JSON_BYTES = 32 * 1024;

    public static final int JSON_DEPTH = 32;
    public static final int ICON_BYTES = 10 * 1024 * 1024;
    public static final int ICON_MEGAPIXELS = 50;
    public static final int ICON_SIDE = 65_535;
    public static final int IMPORT_BYTES = 10 * 1024 * 1024;
    public static final int IMPORT_ROWS = 100_000;
    public static final int IMPORT_COLUMNS = 100;
    /** The limit of {@code ignore_columns}. */
    public static final int COLUMN_LIST_CHARACTERS = 2000;
    /** A workbook's rows count as cells too. */
    public static final int WORKBOOK_CELLS = 2_000_000;
    /** The limit of a workbook once it is unpacked. Its markup takes several times the room of its text. */
    public static final int WORKBOOK_BYTES = 64 * 1024 * 1024;
    /** The most imports that run at once in one workspace, and for one author. */
    public static final int RUNNING_IMPORTS = 5;
    /** How many of a workspace's imports are listed. */
    public static final int KEPT_IMPORTS = 1000;

    public static final int DEFAULT_PAGE_SIZE = 50;
    public static final int PAGE_SIZE = 200;
    /** The most rows that one request reads from one index in search of matches. */
    public static final int SCANNED_ROWS = 5000;
    /** The most words of a search that match by themselves. A longer query matches only as a whole. */
    public static final int SEARCH_WORDS = 10;
    /** The most people whom one member may block in one workspace. */
    public static final int BLOCKS = 10_000;

    public static final int BATCH_SIZE = 1000;
    public static final int UNREAD_PER_CHANNEL = 1000;
    public static final int EARLY_MARKS_PER_CHANNEL = 100;
    public static final Duration BAN_DURATION = Duration.ofDays(365);
    public static final Duration PORTAL_BAN_DURATION = Duration.ofDays(30);
    public static final Duration TIMEOUT_DURATION = Duration.ofDays(28);
    public static final Duration INVITE_LIFETIME = Duration.ofDays(36_500);
    public static final Duration ADMIN_INVITE_DEFAULT_LIFETIME = Duration.ofDays(7);

    public static final Duration INVITE_PAUSE = Duration.ofDays(7);
    public static final Duration JOIN_LIMIT_WINDOW = Duration.ofDays(1);
    public static final int JOIN_LIMIT_COUNT = 10_000;

    public static final int OPEN_REPORTS = 50;
    public static final int OPEN_APPEALS = 50;
    /** The most warnings, and the most notes, about one user in one workspace. */
    public static final int REMARKS_PER_USER = 1000;

    public static final Duration CLAIM_DURATION = Duration.ofMinutes(15);
    public static final Duration WARNING_DURATION = Duration.ofDays(365);
    public static final Period APPEAL_PERIOD = Period.ofMonths(6);

    private Limits() {}
}
