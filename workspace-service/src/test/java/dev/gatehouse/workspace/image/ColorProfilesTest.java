package dev.gatehouse.workspace.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class ColorProfilesTest {

    private final BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    @Test
    void aTaggedImageIsConvertedToSrgb() throws IOException {
        image.setRGB(0, 0, 0x808080);

        ColorProfiles.convertToSrgb(image, chunkOf(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB)));

        // Half of the linear range is 188 on sRGB's curve.
        assertThat(image.getRGB(0, 0) & 0xFF).isBetween(186, 190);
    }

    @Test
    void adobeRgbKeepsItsStrongerRed() throws IOException {
        image.setRGB(0, 0, new Color(189, 44, 44).getRGB());

        ColorProfiles.convertToSrgb(image, chunkOf(adobeRgb()));

        Color shown = new Color(image.getRGB(0, 0));
        assertThat(shown.getRed()).isBetween(217, 221);
        assertThat(List.of(shown.getGreen(), shown.getBlue())).allMatch(level -> Math.abs(level - 39) <= 2);
    }

    @Test
    void aDamagedProfileIsIgnored() {
        image.setRGB(0, 0, 0x808080);

        ColorProfiles.convertToSrgb(image, ByteBuffer.wrap(new byte[] {'p', 0, 0, 1, 2, 3}));

        assertThat(image.getRGB(0, 0)).isEqualTo(0xFF808080);
    }

    /** A profile with the primaries, under D50, and the gamma of Adobe RGB (1998). */
    private static ICC_Profile adobeRgb() {
        ICC_Profile profile = ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        profile.setData(ICC_Profile.icSigRedColorantTag, xyz(0.60974, 0.31111, 0.01947));
        profile.setData(ICC_Profile.icSigGreenColorantTag, xyz(0.20528, 0.62567, 0.06087));
        profile.setData(ICC_Profile.icSigBlueColorantTag, xyz(0.14919, 0.06322, 0.74457));
        byte[] gamma = ByteBuffer.allocate(14)
                .put("curv".getBytes(US_ASCII))
                .putInt(0)
                .putInt(1)
                .putShort((short) 563)
                .array();
        IntStream.of(ICC_Profile.icSigRedTRCTag, ICC_Profile.icSigGreenTRCTag, ICC_Profile.icSigBlueTRCTag)
                .forEach(tag -> profile.setData(tag, gamma));
        return profile;
    }

    private static byte[] xyz(double... values) {
        ByteBuffer tag = ByteBuffer.allocate(20).put("XYZ ".getBytes(US_ASCII)).putInt(0);
        DoubleStream.of(values).forEach(value -> tag.putInt((int) Math.round(value * 65_536)));
        return tag.array();
    }

    /** The content of a PNG's iCCP chunk. */
    private static ByteBuffer chunkOf(ICC_Profile profile) throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write(new byte[] {'p', 0, 0});
        try (DeflaterOutputStream deflated = new DeflaterOutputStream(chunk)) {
            deflated.write(profile.getData());
        }
        return ByteBuffer.wrap(chunk.toByteArray());
    }
}
