package dev.gatehouse.moderation.banfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.testkit.TestJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** Reads a file for a test, and describes the result in short texts. */
public record Reading(BanList list) {
    public static final Instant NOW = Instant.parse("2026-12-25T12:00:00Z");

    /** {@code options} are the fields of a JSON object, without its braces. */
    public static Reading of(byte[] file, String options) {
        return of(file, TestJson.object(options, ReadOptions.class).validated(null));
    }

    static Reading of(byte[] file, ReadOptions options) {
        try {
            Path path = Files.write(Files.createTempFile("bans", null), file);
            try {
                return new Reading(BanFiles.read(path, options, NOW));
            } finally {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reading of(String file) {
        return of(file.getBytes(UTF_8), "");
    }

    List<String> bans() {
        return list.bans().stream()
                .map(ban -> ban.userId().value() + " / " + ban.reason() + " / " + ban.expiresAt())
                .toList();
    }

    List<String> ids() {
        return list.bans().stream().map(ban -> ban.userId().value()).toList();
    }

    List<String> problems() {
        return list.skipped().problems().stream()
                .map(problem -> problem.line() + ": " + problem.message())
                .toList();
    }
}
