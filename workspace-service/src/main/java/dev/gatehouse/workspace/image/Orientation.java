package dev.gatehouse.workspace.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import net.coobird.thumbnailator.filters.Flip;
import net.coobird.thumbnailator.filters.Rotation;

/** The transform that makes a stored image upright: clockwise quarter turns, then an optional horizontal flip. */
record Orientation(int quarterTurns, boolean mirrored) {
    static final Orientation UPRIGHT = new Orientation(0, false);

    private static final ByteBuffer EXIF_HEADER = ByteBuffer.wrap("Exif\0\0".getBytes(US_ASCII));
    private static final short ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;

    static boolean hasExifHeader(ByteBuffer data) {
        return data.limit() >= EXIF_HEADER.limit()
                && data.slice(0, EXIF_HEADER.limit()).equals(EXIF_HEADER);
    }

    /**
     * Reads the orientation tag from the first EXIF directory. Damaged EXIF data counts as upright, so that it does not
     * fail a valid image.
     */
    static Orientation fromExif(ByteBuffer exif) {
        int start = hasExifHeader(exif) ? EXIF_HEADER.limit() : 0;
        ByteBuffer tiff = exif.slice(start, exif.limit() - start);
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < Short.toUnsignedInt(tiff.getShort(directory)); i++) {
                int entry = directory + 2 + i * ENTRY_BYTES;
                if (tiff.getShort(entry) == ORIENTATION_TAG) {
                    return fromTag(tiff.getShort(entry + 8));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }

    private static Orientation fromTag(int value) {
        return switch (value) {
            case 2 -> new Orientation(0, true);
            case 3 -> new Orientation(2, false);
            case 4 -> new Orientation(2, true);
            case 5 -> new Orientation(1, true);
            case 6 -> new Orientation(1, false);
            case 7 -> new Orientation(3, true);
            case 8 -> new Orientation(3, false);
            default -> UPRIGHT;
        };
    }

    BufferedImage applyTo(BufferedImage image) {
        BufferedImage turned = quarterTurns == 0
                ? image
                : Rotation.newRotator(90.0 * quarterTurns).apply(image);
        return mirrored ? Flip.HORIZONTAL.apply(turned) : turned;
    }
}
