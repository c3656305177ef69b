package dev.gatehouse.moderation.banfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String HEADER =
            row(3, text("A", "User ID"), "<c r='C3' t='s'><v>0</v></c>", text("D", "Expires"));
    private static final String STRINGS =
            "<si><t>Reason</t></si><si><r><t>Spam_x000D_ </t></r><r><t>&amp; more</t></r><rPh><t>guide</t></rPh></si>";

    @Test
    void textsNumbersAndDatesAreReadAsTheSheetShowsThem() throws IOException {
        Reading read = Reading.of(
                workbook(
                        "",
                        STRINGS,
                        row(1, text("A", "Notes")),
                        row(1, text("A", "Our bans"))
                                + HEADER
                                + row(
                                        4,
                                        text("A", "539081234567890123"),
                                        "<c r='C4' t='s'><v>1</v></c>",
                                        "<c r='D4' s='2'><f>TODAY()+9</f><v>46450.5</v></c>")
                                + row(5, "<c r='A5'><v>1.23456789012E+11</v></c>")
                                + row(7, "<c r='A7'><v>5.3908123456789E+17</v></c>")
                                + row(8, "<c r='A8'><v>1234567890123456</v></c>")
                                + row(9, "<c r='A9' t='e'><v>#N/A</v></c>")),
                "");

        assertThat(read.bans())
                .containsExactly(
                        "539081234567890123 / Spam\r & more / 2027-03-04T12:00:00Z", "123456789012 / null / null");
        assertThat(read.problems())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("7: The id was rounded"),
                        second -> assertThat(second).startsWith("8: The id was rounded"),
                        third -> assertThat(third).startsWith("9: The cell holds a spreadsheet's error"));
    }

    @Test
    void aFormulaWithoutItsResultIsNoPermanentBan() throws IOException {
        Reading read = Reading.of(
                workbook("", STRINGS, HEADER + row(4, text("A", "kim"), "<c r='D4'><f>DATE(2027,3,4)</f><v/></c>")),
                "");

        assertThat(read.bans()).isEmpty();
        assertThat(read.problems()).singleElement().asString().contains("formula");
    }

    @Test
    void aWorkbookFromAnOldMacCountsItsDaysFrom1904() throws IOException {
        byte[] file =
                workbook("date1904='1'", STRINGS, HEADER + row(4, text("A", "kim"), "<c r='D4'><v>44988</v></c>"));

        assertThat(Reading.of(file, "").bans()).containsExactly("kim / null / 2027-03-04T00:00:00Z");
    }

    @Test
    void aSecondSheetOfBansIsNotPassedOverSilently() throws IOException {
        Reading read = Reading.of(
                workbook("", STRINGS, HEADER + row(4, text("A", "kim")), HEADER + row(4, text("A", "lee"))), "");

        assertThat(read.ids()).containsExactly("kim");
        assertThat(read.problems()).singleElement().asString().contains("Only sheet 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='inlineStr'><v>101</v><is><t>101</t></is></c>",
                "<c t='inlineStr'><v>0</v><is><r><t>10</t></r><r><t>1</t></r></is></c>",
                "<c t='inlineStr'><v>101</v></c>",
                "<c t='str'><f>B1</f><v>101</v><is><t>101</t></is></c>",
                "<c t='s'><v>1</v><is><t>101</t></is></c>",
                "<c><v>101</v><is><t>101.00</t></is></c>",
                "<c><is><t>101</t></is></c>"
            })
    void aCellWithAValueAndAnInlineTextIsReadOnce(String cell) throws IOException {
        byte[] file = workbook("", "<si><t>Reason</t></si><si><t>101</t></si>", HEADER + row(4, cell));

        assertThat(Reading.of(file, "").ids()).containsExactly("101");
    }

    /** The properties give Java 17 the limits that Java 25 has by default. */
    @Test
    void escapedCharactersDoNotCountAgainstTheParsersLimits() throws IOException {
        String rows = IntStream.range(0, 1001)
                .mapToObj(i -> row(4 + i, text("A", "u" + i), text("C", "&lt;".repeat(100))))
                .collect(Collectors.joining());
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertThat(Reading.of(workbook("", STRINGS, HEADER + rows), "").bans())
                    .hasSize(1001)
                    .endsWith("u1000 / " + "<".repeat(100) + " / null");
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @Test
    void aWorkbookInZip64IsRead() throws IOException {
        byte[] file = asZip64(workbook("", STRINGS, HEADER + row(4, text("A", "kim"))), 4, 0);

        assertThat(Reading.of(file, "").ids()).containsExactly("kim");
    }

    @Test
    void aCellWithoutAHeadingIsNotPassedOver() throws IOException {
        byte[] near = workbook("", STRINGS, HEADER + row(4, text("A", "kim"), text("F", "lifted")));
        byte[] far = workbook("", STRINGS, HEADER + row(4, text("A", "kim"), text("ZZZZZZ", "lifted")));

        assertThatThrownBy(() -> Reading.of(near, "")).hasMessageContaining("column 6");
        assertThat(Reading.of(near, "\"ignore_columns\": \"6\"").ids()).containsExactly("kim");
        assertThatThrownBy(() -> Reading.of(far, "")).hasMessageContaining("over 100 columns");
    }

    @Test
    void aWorkbookIsSmallOnlyIfItIsSoBothPackedAndUnpacked(@TempDir Path folder) throws IOException {
        Map<String, String> emptyParts =
                IntStream.range(0, 100).boxed().collect(Collectors.toMap(i -> "p" + i, i -> ""));
        Path file = folder.resolve("bans.xlsx");

        assertThat(BanFiles.isWithin(Files.write(file, workbook("", STRINGS, HEADER)), 5000))
                .isTrue();
        assertThat(BanFiles.isWithin(Files.write(file, workbook("", STRINGS, "<row/>".repeat(1000))), 5000))
                .isFalse();
        assertThat(BanFiles.isWithin(Files.write(file, zip(emptyParts)), 5000)).isFalse();
    }

    static Stream<Arguments> harmful() throws IOException {
        byte[] sound = workbook("", STRINGS, HEADER);
        return Stream.of(
                Arguments.of(
                        workbook("", STRINGS, HEADER + "<row/>".repeat(Limits.WORKBOOK_BYTES / 6)), "unpacks to more"),
                Arguments.of(
                        workbook("", STRINGS, "<row/>".repeat(1_000_001), "<row/>".repeat(1_000_000)),
                        "2,000,000 cells"),
                Arguments.of(workbook("", "<si/>".repeat(700_000), HEADER), "too much text"),
                Arguments.of(workbook("", STRINGS, "<!--" + "<".repeat(3_000_000) + "-->"), "unpacks to more"),
                Arguments.of(workbook("", STRINGS, "<a>".repeat(100) + "</a>".repeat(100)), "damaged"),
                Arguments.of(
                        workbook(
                                "",
                                STRINGS,
                                IntStream.range(0, 2000)
                                        .mapToObj(i -> "<a" + i + "/>")
                                        .collect(Collectors.joining())),
                        "damaged"),
                Arguments.of(workbook("", STRINGS, HEADER + row(4, "<c t='s'><v>99</v></c>")), "damaged"),
                Arguments.of(workbook("", STRINGS, HEADER + row(4, text("A", "&outside;"))), "damaged"),
                Arguments.of(asZip64(sound, 50_000_000, 0), "damaged"),
                Arguments.of(asZip64(sound, 700_000_000, 0), "damaged"),
                Arguments.of(asZip64(sound, -1, 0), "damaged"),
                Arguments.of(asZip64(sound, 4, -(1L << 32) + (1L << 30)), "damaged"),
                Arguments.of(Arrays.copyOf(sound, sound.length / 2), "cut off"),
                Arguments.of(zip(Map.of("content.xml", "<a/>")), "not an .xlsx"),
                Arguments.of(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "old .xls"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("harmful")
    void aWorkbookThatIsTooLargeOrDamagedIsRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> Reading.of(file, ""))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining(cause);
    }

    private static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    private static String text(String column, String text) {
        return "<c r='" + column + "1' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static byte[] workbook(String properties, String strings, String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder links =
                new StringBuilder("<Relationship Id='s' Type='a/sharedStrings' Target='/xl/sharedStrings.xml'/>");
        for (int i = 0; i < sheets.length; i++) {
            listed.append("<sheet name='Sheet' r:id='r%d'/>".formatted(i));
            links.append("<Relationship Id='r%d' Type='a/worksheet' Target='worksheets/%1$d.xml'/>".formatted(i));
            parts.put("xl/worksheets/" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr " + properties + "/><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst>" + strings + "</sst>");
        return zip(parts);
    }

    /** Replaces an archive's end with a ZIP64 one, which declares that many entries and that many bytes too many in its directory. */
    private static byte[] asZip64(byte[] zip, long entries, long excess) {
        int end = zip.length - 22;
        ByteBuffer plain = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer out = ByteBuffer.allocate(zip.length + 76).order(ByteOrder.LITTLE_ENDIAN);
        out.put(zip, 0, end);
        out.putInt(0x06064b50).putLong(44).putInt(0x002d002d).putLong(0);
        out.putLong(entries).putLong(entries);
        out.putLong(plain.getInt(end + 12) + excess).putLong(plain.getInt(end + 16));
        out.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
        out.putInt(0x06054b50).putInt(0).putInt(-1).putLong(-1);
        return out.array();
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
