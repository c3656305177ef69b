package dev.gatehouse.moderation.banimport;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.moderation.banfile.BanFiles;
import dev.gatehouse.runtime.concurrent.Limiter;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import org.apache.commons.io.IOUtils;

/** Receives files. Each goes to disk first, so that a slow sender holds no memory, and large ones are then read one at a time. */
@Singleton
class Uploads {
    /* Reading takes up to ten times a file's size in memory. */
    private static final long SMALL_BYTES = 256 * 1024;
    private static final int LARGE_FOR_ONE_USER = 2;

    private final Limiter large = new Limiter("large files", 1, Limiter.ANY_NUMBER, Duration.ofSeconds(30));

    /** {@code hash} tells one file from another, for an idempotency key. */
    record Upload(Path file, String hash) {}

    interface Use<T> {
        T of(Upload upload) throws IOException;
    }

    <T> T receive(UserId sender, InputStream body, Use<T> use) throws IOException {
        Path file = Files.createTempFile("gatehouse-bans-", null);
        try {
            Upload upload = new Upload(file, save(body, file));
            return BanFiles.isWithin(file, SMALL_BYTES) ? use.of(upload) : inTurn(sender, upload, use);
        } finally {
            Files.delete(file);
        }
    }

    private static String save(InputStream body, Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            if (IOUtils.copyLarge(body, out, 0, Limits.IMPORT_BYTES + 1) > Limits.IMPORT_BYTES) {
                throw ApiException.fileTooLarge();
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private <T> T inTurn(UserId sender, Upload upload, Use<T> use) throws IOException {
        try (Limiter.Permit permit = large.takeFor(sender, LARGE_FOR_ONE_USER)) {
            return use.of(upload);
        }
    }
}
