package dev.gatehouse.workspace.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class ColorProfilesTest {

    private final BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    @Test
    void aTaggedImageIsConvertedToSrgb() throws IOException {
        image.setRGB(0, 0, 0x808080);
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write(new byte[] {'p', 0, 0});
        try (DeflaterOutputStream profile = new DeflaterOutputStream(chunk)) {
            profile.write(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        }

        ColorProfiles.convertToSrgb(image, ByteBuffer.wrap(chunk.toByteArray()));

        // Half of the linear range is 188 on sRGB's curve.
        assertThat(image.getRGB(0, 0) & 0xFF).isBetween(186, 190);
    }

    @Test
    void aDamagedProfileIsIgnored() {
        image.setRGB(0, 0, 0x808080);

        ColorProfiles.convertToSrgb(image, ByteBuffer.wrap(new byte[] {'p', 0, 0, 1, 2, 3}));

        assertThat(image.getRGB(0, 0)).isEqualTo(0xFF808080);
    }
}
