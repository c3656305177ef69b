package dev.gatehouse.workspace.image;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;

/** Converts a PNG's pixels to sRGB. Java's decoder ignores the embedded profile, and the icon is stored without one. */
final class ColorProfiles {
    private static final int MAX_PROFILE_BYTES = 4 * 1024 * 1024;
    private static final int[] COLOR_BANDS = {0, 1, 2};

    private ColorProfiles() {}

    /** Converts the image in place. A profile that is damaged or not for RGB is ignored, as browsers ignore it. */
    static void convertToSrgb(BufferedImage image, ByteBuffer iccpChunk) {
        try {
            ICC_Profile profile = ICC_Profile.getInstance(inflate(iccpChunk));
            if (profile.getColorSpaceType() == ColorSpace.TYPE_RGB) {
                int width = image.getWidth();
                int height = image.getHeight();
                WritableRaster colors = image.getRaster().createWritableChild(0, 0, width, height, 0, 0, COLOR_BANDS);
                WritableRaster converted =
                        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, COLOR_BANDS.length, null);
                converted.setRect(colors);
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null)
                        .filter(converted, converted);
                colors.setRect(converted);
            }
        } catch (IOException | IllegalArgumentException | CMMException | BufferUnderflowException e) {
            // The pixels are then taken as sRGB.
        }
    }

    /** The chunk holds a name, a zero, the compression method and the compressed profile. */
    private static byte[] inflate(ByteBuffer chunk) throws IOException {
        while (chunk.get() != 0) {
            // Skips the name.
        }
        chunk.get();
        byte[] compressed = new byte[chunk.remaining()];
        chunk.get(compressed);
        try (InputStream profile = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
            return profile.readNBytes(MAX_PROFILE_BYTES);
        }
    }
}
