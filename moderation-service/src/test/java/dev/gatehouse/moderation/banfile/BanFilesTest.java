package dev.gatehouse.moderation.banfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BanFilesTest {
    private static final String CLEAN =
            "User ID,Reason,Expires\n539081234567890123,Spam für Müller,2027-03-14\nkim_7,,never\n";
    private static final List<String> BANS =
            List.of("539081234567890123 / Spam für Müller / 2027-03-14T00:00:00Z", "kim_7 / null / null");

    static Stream<String> sameBans() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("Expires", "Unban time"),
                CLEAN.replace("Expires", "Expires (UTC)"),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",,\n,,,,\n"),
                "sep=;\n" + CLEAN.replace(',', ';'),
                "Our bans, as of May\n\n# Keep this file private\n" + CLEAN + "# The end\n",
                CLEAN.replace("User ID,Reason,Expires", "USER_ID,REASON,expires at"),
                CLEAN.replace("\nkim_7", "\nUser ID,Reason,Expires\nkim_7"),
                CLEAN.replace("539081234567890123", "\"=\"\"539081234567890123\"\"\""),
                CLEAN.replace("539081234567890123", "'539081234567890123").replace("kim_7", "\u00a0kim_7\u200b"),
                "Until;Reason;ID\n14.03.2027;Spam für Müller;539081234567890123\nPermanent;;kim_7\n",
                "User,ID,Reason,Creation Date,Expires\n#1 fan,539081234567890123,Spam für Müller,2019-01-02,3/14/2027\nKim,kim_7,None,2020-05-06,\n",
                "{\"data\": [{\"user_id\": \"539081234567890123\", \"user_login\": \"x\", \"reason\": \"Spam für Müller\", \"expires_at\": \"2027-03-14T00:00:00Z\"},"
                        + "{\"user_id\": \"kim_7\", \"reason\": \"\", \"expires_at\": \"\"}], \"pagination\": {\"cursor\": \"a\"}}",
                "[{\"uuid\": \"539081234567890123\", \"name\": \"x\", \"created\": \"2026-01-01 10:00:00 +0800\", \"expires\": \"2027-03-14 08:00:00 +0800\", \"reason\": \"Spam für Müller\"},"
                        + "{\"uuid\": \"kim_7\", \"expires\": \"forever\"},]",
                "{\"id\": 1, \"userId\": 539081234567890123, \"Reason\": \"Spam für Müller\", \"until\": 1804982400}\r\n\r\n{\"user_id\": \"kim_7\", \"expires_at\": null}");
    }

    @ParameterizedTest
    @MethodSource("sameBans")
    void eachWayOfSavingAListGivesTheSameBans(String file) {
        Reading read = Reading.of(file);

        assertThat(read.bans()).isEqualTo(BANS);
        assertThat(read.list().rows()).isEqualTo(2);
        assertThat(read.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # saved in,   byte-order mark, charset,      Content-Type's
            UTF-8,        false,           ,
            UTF-8,        true,            ,
            UTF-16LE,     true,            ,
            UTF-16BE,     true,            ,
            UTF-32LE,     true,            ,
            UTF-16LE,     false,           utf-16le,
            UTF-16BE,     false,           ,             UTF-16BE
            windows-1252, false,           cp1252,
            windows-1252, false,           ,             windows-1252
            windows-1252, false,           windows-1252, UTF-8
            ISO-8859-1,   false,           ISO-8859-1,
            # Many HTTP libraries add this one unasked.
            UTF-8,        false,           ,             ISO-8859-1
            """)
    void eachEncodingGivesTheSameBans(Charset saved, boolean marked, String charset, String ofContentType) {
        Reading read =
                Reading.of(((marked ? "\uFEFF" : "") + CLEAN).getBytes(saved), withCharset(charset, ofContentType));

        assertThat(read.bans()).isEqualTo(BANS);
        assertThat(read.list().charset()).isEqualTo(saved.name());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # saved in,   charset,      Content-Type's, read as
            windows-1252, ,             ,               UTF-8
            ISO-8859-1,   ,             ISO-8859-1,     UTF-8
            UTF-16LE,     ,             ,               UTF-8
            UTF-16BE,     windows-1252, ,               windows-1252
            UTF-8,        us-ascii,     ,               US-ASCII
            """)
    void aFileInAnotherEncodingIsRefusedAndNeverGuessedAt(
            Charset saved, String charset, String ofContentType, String readAs) {
        assertThatThrownBy(() -> Reading.of(CLEAN.getBytes(saved), withCharset(charset, ofContentType)))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_FILE)
                .hasMessageContainingAll("not text in " + readAs, "the parameter charset");
    }

    @Test
    void aNulIsNamed() {
        assertThatThrownBy(() -> Reading.of("user_id,reason\n101,sp\0am")).hasMessageContaining("has a NUL character");
    }

    private static ReadOptions withCharset(String charset, String ofContentType) {
        return new ReadOptions(null, null, charset, null, null, null, null, null).validated(ofContentType);
    }

    @Test
    void quotesBetweenTabsOrBarsAreTextUnlessTheyEncloseWholeCells() {
        for (String separator : List.of("\t", "|")) {
            assertThat(Reading.of("ID,Reason\n1,\"free coins\" here\n2,\"open\n3,5\" nails".replace(",", separator))
                            .bans())
                    .containsExactly("1 / \"free coins\" here / null", "2 / \"open / null", "3 / 5\" nails / null");
            assertThat(Reading.of("ID,Reason\n1,\"two\nlines\"".replace(",", separator))
                            .bans())
                    .containsExactly("1 / two\nlines / null");
        }
    }

    @Test
    void aNamedCharsetIsUsedUnlessTheFileHasAMark() {
        String file = "ID,Reason\n7,спам\n";
        String option = "\"charset\": \"windows-1251\"";

        assertThat(Reading.of(file.getBytes(Charset.forName("windows-1251")), option)
                        .bans())
                .containsExactly("7 / спам / null");
        assertThat(Reading.of(("\uFEFF" + file).getBytes(UTF_8), option).bans()).containsExactly("7 / спам / null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            \uFEFFa1\\r\\n\\r\\n# raid\\nb2, c3,\\n"d4" # again ~ a1 b2 c3 d4
            alice\\nbob\\nname#1234                             ~ alice bob name#1234
            alice\\nbob\\nuid\\ncarol                           ~ alice bob uid carol
            \\040# Banned users, one per line\\na1\\nb2              ~ a1 b2
            \\040# user id, one per line\\n111,222                   ~ 111 222
            Banned user IDs,,\\nUser,ID,Reason\\nalice,1,spam   ~ 1
            Banned IDs\\nID\\n1                                 ~ 1
            {"user_id": "1", "events": []}                      ~ 1
            <@80351110224678912>\\n<@!12>                       ~ 80351110224678912 12
            ID,Reason\\n#h,spam\\n# a remark, with a comma      ~ #h
            1,2,3,\\n4,5                                         ~ 1 2 3 4 5
            | ID |\\n|---|\\n| 1 |                                ~ 1
            ID\\n-----\\n1                                        ~ 1
            // raid\\na1\\n---\\nb2                                ~ a1 b2
            alice,bob,carol                                     ~ alice bob carol
            auth0|1\\nauth0|2                                   ~ auth0|1 auth0|2
            pat@social.example\\nlee@other.example              ~ pat@social.example lee@other.example
            Account address,Hide notifications\\npat@a.example,true ~ pat@a.example
            id,firstname,lastname,username,reason\\n12,A,B,ab,spam  ~ 12
            [{"reason": null, "user": {"id": "80351110224678912", "username": "x"}}] ~ 80351110224678912
            ["a1", 123456789012345678901234567890]              ~ a1 123456789012345678901234567890
            """)
    void eachShapeGivesItsIds(String file, String ids) {
        Reading read = Reading.of(file.translateEscapes());

        assertThat(read.ids()).containsExactly(ids.split(" ", -1));
        assertThat(read.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            ``                                         ~ is empty
            `#domain,#severity\\nbad.example,suspend`  ~ lists domains
            ID,User ID\\n1,2                           ~ Name one in id_column
            Name,Reason\\nPat,spam                     ~ "Name", "Reason"
            username\\npat                             ~ id_column
            123,spam\\n456,raid                        ~ no header
            pat,spam\\nlee,raid                        ~ "pat", "spam"
            123,2027-03-04                             ~ no header
            ID,Until\\n1,3/4/2027\\n2,5/5/2027         ~ line 2 could have the day or the month first
            ID,Until\\n1,13/4/2027\\n2,4/13/2027       ~ Line 2 has the day first, and line 3 the month
            ID,Reason\\n1,ok\\n2,"never closed\\n3,x   ~ Line 3 has a quote
            [{"user_id": "a"}, {"user_id": "b"         ~ not valid JSON at line 1
            {"user_id": "me", "bans": ["a"]}           ~ "$.user_id"
            Our list:\\n[\\n{"id": "1"}\\n]               ~ JSON after other text
            bans = ["a1","b2","c3"]                    ~ JSON after other text
            Banned:\\n101\\nUnbanned:\\n102             ~ Line 3 is the title of a second list
            <html><body>Sign in</body></html>          ~ HTML
            """)
    void aFileThatCouldBeMisreadIsRefusedWithItsCause(String file, String cause) {
        assertThatThrownBy(() -> Reading.of(file.translateEscapes()))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(Reason.INVALID_FILE))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            ID,User ID\\n1,2            ~ "id_column": "user id"  ~ 2 / null / null
            Wer,Reason\\n1,x            ~ "id_column": "Wer"      ~ 1 / x / null
            [{"who": {"key": "k"}}]     ~ "id_column": "who.key"  ~ k / null / null
            ID,Until\\n1,3/4/2027       ~ "date_order": "mdy"     ~ 1 / null / 2027-03-04T00:00:00Z
            ID,Until\\n1,3/4/2027       ~ "date_order": "dmy"     ~ 1 / null / 2027-04-03T00:00:00Z
            1\\ndiscord|1               ~ "id_prefix": "discord|" ~ discord|1 / null / null
            u1                          ~ "id_prefix": "u"        ~ uu1 / null / null
            1                           ~ "reason": "Moved"       ~ 1 / Moved / null
            """)
    void anOptionSettlesADoubt(String file, String options, String ban) {
        assertThat(Reading.of(file.translateEscapes().getBytes(UTF_8), options).bans())
                .containsExactly(ban);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            2027-03-04                   ~ 2027-03-04T00:00:00Z
            2027-03-04 09:30             ~ 2027-03-04T09:30:00Z
            2027-03-04T09:30:15.25+02:00 ~ 2027-03-04T07:30:15.250Z
            2027/3/4 9:30:00 UTC         ~ 2027-03-04T09:30:00Z
            04.03.2027                   ~ 2027-03-04T00:00:00Z
            3/14/27 12:05 AM             ~ 2027-03-14T00:05:00Z
            14/3/2027 9:30 pm            ~ 2027-03-14T21:30:00Z
            4 Mar 2027                   ~ 2027-03-04T00:00:00Z
            04-MAR-27                    ~ 2027-03-04T00:00:00Z
            Thursday, March 4th, 2027    ~ 2027-03-04T00:00:00Z
            20270304                     ~ 2027-03-04T00:00:00Z
            46450                        ~ 2027-03-04T00:00:00Z
            46450,5                      ~ 2027-03-04T12:00:00Z
            1804118400000                ~ 2027-03-04T00:00:00Z
            2099-01-01                   ~ 2099-01-01T00:00:00Z
            0                            ~ null
            -1                           ~ null
            FOREVER                      ~ null
            """)
    void eachSpellingOfAnEndIsRead(String cell, String end) {
        assertThat(Reading.of("ID;Expires\n1;" + cell).bans()).containsExactly("1 / null / " + end);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5,39081E+17\n7",
                "ID\n5,39081E+17\n7",
                "\"539,081,234\"\n7",
                "[5.39081E+17, 7]",
                "539081234.0\n7"
            })
    void aNumberThatASpreadsheetHasChangedBansNobody(String file) {
        Reading read = Reading.of(file);

        assertThat(read.ids()).containsExactly("7");
        assertThat(read.problems()).singleElement().asString().contains("by a spreadsheet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Banned:\n7", "| ID |\n|---|\n| ~~101~~ |\n| 7 |", "7\n**101**"})
    void aTitleOrMarkupBansNobody(String file) {
        Reading read = Reading.of(file);

        assertThat(read.ids()).containsExactly("7");
        assertThat(read.problems()).singleElement().asString().contains("markup in it, or is a title");
    }

    @Test
    void anUnknownHeadingAboveNumbersIsNotBanned() {
        for (Reading read : List.of(
                Reading.of("Nutzer\n111\n222"),
                Reading.of(
                        "Nutzer,Grund\n111,a\n222,b".getBytes(UTF_8),
                        "\"id_column\": \"1\", \"reason_column\": \"2\""))) {
            assertThat(read.ids()).containsExactly("111", "222");
            assertThat(read.problems()).singleElement().asString().contains("taken for a heading");
        }
    }

    @Test
    void aLateDateSettlesTheOrderOfAnEarlyOne() {
        assertThat(Reading.of("ID,Until\n1,3/4/2027\n2,3/14/2027").bans())
                .first()
                .isEqualTo("1 / null / 2027-03-04T00:00:00Z");
    }

    @Test
    void aBadRowIsReportedWithItsLineAndTheRestAreKept() {
        Reading read = Reading.of("""
                ID,Reason,Until
                1,"two
                lines",
                5.39081E+17,spam,
                2,spam,next week
                3,spam,31.02.2027
                4,spam,7
                ,nobody,
                Pat Doe,a name,
                5,spam, raids,never
                6,over,2020-01-01
                7,short,2027-01-01
                7,long,
                """ + "8," + "🚣".repeat(501) + ",");

        assertThat(read.bans())
                .containsExactly("1 / two\nlines / null", "7 / long / null", "8 / " + "🚣".repeat(500) + " / null");
        assertThat(read.list().skipped().skipped())
                .isEqualTo(Map.of(
                        "malformed_id", 3L, "invalid_end", 3L, "invalid_row", 1L, "expired", 1L, "duplicate", 1L));
        assertThat(read.list().rows()).isEqualTo(12);
        assertThat(read.list().skipped().problems()).map(Skipped.Problem::line).containsExactly(4, 5, 6, 7, 8, 9, 10);
        assertThat(read.problems().get(0)).contains("rounded by a spreadsheet");
    }

    @Test
    void theLimitOfRowsIsExactAndProblemsAreBounded() {
        Reading full = Reading.of("no id\n".repeat(Limits.IMPORT_ROWS));

        assertThat(full.list().skipped().skipped()).containsEntry("malformed_id", 100_000L);
        assertThat(full.problems()).hasSize(100);
        assertThatThrownBy(() -> Reading.of("1\n".repeat(Limits.IMPORT_ROWS + 1)))
                .hasMessageContaining("100,000 rows");
        assertThatThrownBy(() -> Reading.of("ID,Reason\n1" + ",".repeat(5_000_000)))
                .hasMessageContaining("far too long");
    }
}
