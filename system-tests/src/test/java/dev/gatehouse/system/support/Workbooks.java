package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the smallest {@code .xlsx} files that an import reads. */
public final class Workbooks {
    private Workbooks() {}

    public static String row(Stream<String> texts) {
        return texts.map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    public static byte[] of(String rows) throws IOException {
        return zip(Map.of(
                "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Bans' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Type='a/worksheet' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    /** Returns an archive of one empty file, whose ZIP64 end record declares that many. */
    public static byte[] declaring(long entries) throws IOException {
        byte[] zip = zip(Map.of("a", ""));
        int end = zip.length - 22;
        ByteBuffer plain = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer out = ByteBuffer.allocate(zip.length + 76).order(ByteOrder.LITTLE_ENDIAN);
        out.put(zip, 0, end);
        out.putInt(0x06064b50).putLong(44).putInt(0x002d002d).putLong(0);
        out.putLong(entries).putLong(entries);
        out.putLong(plain.getInt(end + 12)).putLong(plain.getInt(end + 16));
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
