package dev.gatehouse.workspace.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gatehouse.contract.error.Reason;
import java.util.stream.Stream;

enum ImageFormat {
    JPEG,
    PNG,
    GIF,
    WEBP;

    private static final int HEAD_BYTES = 1024;

    /** Detects the format from the file's first bytes, because file names and declared types are often wrong. */
    static ImageFormat of(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("\377\330\377")) {
            return JPEG;
        }
        if (head.startsWith("\211PNG\r\n\032\n")) {
            return PNG;
        }
        if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
            return GIF;
        }
        if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
            return WEBP;
        }
        throw Reason.UNSUPPORTED_IMAGE.because("file " + describe(head) + ". Send a JPEG, PNG, GIF or WebP image.");
    }

    private static String describe(String head) {
        if (head.isEmpty()) {
            return "is empty";
        }
        if (head.startsWith("ftypavi", 4)) {
            return "is an AVIF image, which is not supported";
        }
        if (Stream.of("ftyphei", "ftyphev", "ftypmif", "ftypmsf").anyMatch(brand -> head.startsWith(brand, 4))) {
            return "is a HEIC image, which is not supported";
        }
        return head.contains("<svg") ? "is an SVG image, which is not supported" : "is not in a supported format";
    }
}
