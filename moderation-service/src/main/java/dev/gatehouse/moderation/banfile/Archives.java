package dev.gatehouse.moderation.banfile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Java 17 allocates what a ZIP64 end record declares before it checks it, so 176 bytes could ask for gigabytes. */
final class Archives {
    private static final int END = 0x06054b50;
    private static final int LOCATOR = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int MAX_ENTRIES = 0xffff;

    private Archives() {}

    static ZipFile open(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + LOCATOR_BYTES + Integer.BYTES <= bytes.limit(); at++) {
            if (bytes.getInt(at) == LOCATOR && bytes.getInt(at + LOCATOR_BYTES) == END && !isPlausible(bytes, at)) {
                throw new ZipException("The ZIP64 end record declares more than the file holds");
            }
        }
        return new ZipFile(file.toFile());
    }

    private static boolean isPlausible(ByteBuffer bytes, int locator) {
        long endRecord = bytes.getLong(locator + 8);
        if (!isWithin(endRecord, bytes.limit() - 48)) {
            return false;
        }
        long entries = bytes.getLong((int) endRecord + 32);
        long directoryBytes = bytes.getLong((int) endRecord + 40);
        return isWithin(entries, MAX_ENTRIES) && isWithin(directoryBytes, bytes.limit());
    }

    private static boolean isWithin(long value, int max) {
        return value >= 0 && value <= max;
    }
}
