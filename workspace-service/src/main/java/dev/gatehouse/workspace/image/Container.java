package dev.gatehouse.workspace.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.Reason;
import java.awt.Dimension;
import java.awt.Point;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses an image file's container format to its end. The decoders silently fill in a truncated file, and not all of
 * them report EXIF data or the position of an animation's first frame.
 */
final class Container {
    private static final int MAX_JPEG_SCANS = 100;

    private final ByteBuffer file;
    private @Nullable ByteBuffer exif;
    private @Nullable ByteBuffer colorProfile;
    private @Nullable Dimension canvas;
    private @Nullable Point frameOffset;

    Container(ImageFormat format, byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        try {
            switch (format) {
                case JPEG -> walkJpeg();
                case PNG -> walkPng();
                case GIF -> walkGif();
                case WEBP -> walkWebp();
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw Reason.INVALID_IMAGE.because("file is truncated: it ends before the image does.");
        }
    }

    Orientation orientation() {
        return exif == null ? Orientation.UPRIGHT : Orientation.fromExif(exif);
    }

    /** The content of a PNG's {@code iCCP} chunk. The other formats' decoders apply a colour profile themselves. */
    Optional<ByteBuffer> pngColorProfile() {
        return Optional.ofNullable(colorProfile);
    }

    /** The size of an animation, which its first frame need not fill. */
    Optional<Dimension> canvas() {
        return Optional.ofNullable(canvas);
    }

    Point frameOffset() {
        return requireNonNullElse(frameOffset, new Point());
    }

    private void walkJpeg() {
        int scans = 0;
        for (int marker = nextJpegMarker(); marker != 0xD9; marker = nextJpegMarker()) {
            ByteBuffer segment = take(file, unsignedShort() - 2);
            if (marker == 0xE1 && exif == null && Orientation.hasExifHeader(segment)) {
                exif = segment;
            }
            // Each scan costs a pass over the whole image, so their number is capped. Real encoders write about ten.
            if (marker == 0xDA && ++scans > MAX_JPEG_SCANS) {
                throw Reason.INVALID_IMAGE.because("file has more than " + MAX_JPEG_SCANS + " progressive scans.");
            }
        }
    }

    /** Returns the next marker, skipping image data, padding, and the markers that have no length. */
    private int nextJpegMarker() {
        int previous = 0;
        while (true) {
            int next = unsignedByte();
            if (previous == 0xFF && next >= 0xC0 && next != 0xFF && (next < 0xD0 || next > 0xD8)) {
                return next;
            }
            previous = next;
        }
    }

    private void walkPng() {
        take(file, 8);
        String type;
        do {
            int length = file.getInt();
            type = fourCharacters(file);
            ByteBuffer data = take(file, length);
            take(file, 4);
            if (type.equals("eXIf")) {
                exif = data;
            } else if (type.equals("iCCP")) {
                colorProfile = data;
            }
        } while (!type.equals("IEND"));
    }

    private void walkGif() {
        file.order(ByteOrder.LITTLE_ENDIAN);
        take(file, 6);
        canvas = new Dimension(unsignedShort(), unsignedShort());
        int flags = unsignedByte();
        take(file, 2 + gifPaletteBytes(flags));
        // The trailer is optional here, because some encoders omit it and viewers accept that.
        while (frameOffset == null || file.hasRemaining()) {
            int block = unsignedByte();
            if (block == ',') {
                Point offset = new Point(unsignedShort(), unsignedShort());
                frameOffset = requireNonNullElse(frameOffset, offset);
                take(file, 4);
                take(file, gifPaletteBytes(unsignedByte()));
            } else if (block != '!') {
                return;
            }
            take(file, 1);
            for (int length = unsignedByte(); length > 0; length = unsignedByte()) {
                take(file, length);
            }
        }
    }

    private static int gifPaletteBytes(int flags) {
        return (flags & 0x80) == 0 ? 0 : 3 << ((flags & 7) + 1);
    }

    private void walkWebp() {
        file.order(ByteOrder.LITTLE_ENDIAN);
        take(file, 4);
        ByteBuffer chunks = take(file, file.getInt());
        take(chunks, 4);
        while (chunks.hasRemaining()) {
            String type = fourCharacters(chunks);
            int length = chunks.getInt();
            ByteBuffer data = take(chunks, length);
            take(chunks, Math.min(length % 2, chunks.remaining()));
            if (type.equals("VP8X")) {
                canvas = new Dimension(threeBytes(data, 4) + 1, threeBytes(data, 7) + 1);
            } else if (type.equals("ANMF") && frameOffset == null) {
                frameOffset = new Point(2 * threeBytes(data, 0), 2 * threeBytes(data, 3));
            } else if (type.equals("EXIF")) {
                exif = data;
            }
        }
    }

    private int unsignedByte() {
        return Byte.toUnsignedInt(file.get());
    }

    private int unsignedShort() {
        return Short.toUnsignedInt(file.getShort());
    }

    private static int threeBytes(ByteBuffer data, int at) {
        return Short.toUnsignedInt(data.getShort(at)) | (Byte.toUnsignedInt(data.get(at + 2)) << 16);
    }

    private static String fourCharacters(ByteBuffer from) {
        return ISO_8859_1.decode(take(from, 4)).toString();
    }

    private static ByteBuffer take(ByteBuffer from, int length) {
        ByteBuffer part = from.slice(from.position(), length).order(from.order());
        from.position(from.position() + length);
        return part;
    }
}
