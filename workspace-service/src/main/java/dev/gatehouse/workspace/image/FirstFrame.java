package dev.gatehouse.workspace.image;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import java.awt.AlphaComposite;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes an image's first frame on its canvas, scaled down and in sRGB. */
final class FirstFrame {
    /* A larger image is subsampled, so that time and memory stay bounded. A phone's usual photo is just under this. */
    private static final long PIXELS_AT_ONCE = 12_600_000;
    /* The step is odd, so that it meets both colours of the commonest fine patterns, whose period is even. */
    private static final int SUBSAMPLING = 3;

    private FirstFrame() {}

    static BufferedImage decode(ImageFormat format, byte[] file, Container container, int maxSide) throws IOException {
        ImageReader reader = format == ImageFormat.WEBP
                ? new WebPImageReaderSpi().createReaderInstance(null)
                : ImageIO.getImageReadersByFormatName(format.name()).next();
        // This stream hides its length: the WebP reader refuses highly compressed files if it knows their length.
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(input, false, true);
            Dimension frame = requireWithinLimit(new Dimension(reader.getWidth(0), reader.getHeight(0)));
            Dimension canvas = container.canvas().orElse(frame);
            Dimension size = requireWithinLimit(
                    new Dimension(Math.max(canvas.width, frame.width), Math.max(canvas.height, frame.height)));
            Downscaler scaler = new Downscaler(size, maxSide);
            int step = (long) frame.width * frame.height > PIXELS_AT_ONCE ? SUBSAMPLING : 1;
            ImageReadParam part = reader.getDefaultReadParam();
            part.setSourceSubsampling(step, step, 0, 0);
            add(reader.read(0, part), container.frameOffset(), step, scaler);
            BufferedImage scaled = scaler.result();
            container.pngColorProfile().ifPresent(profile -> ColorProfiles.convertToSrgb(scaled, profile));
            return scaled;
        } finally {
            reader.dispose();
        }
    }

    private static Dimension requireWithinLimit(Dimension size) {
        if ((long) size.width * size.height > Limits.ICON_MEGAPIXELS * 1_000_000L) {
            throw Reason.TOO_LARGE.because("file is " + size.width + " x " + size.height + " pixels, over the limit of "
                    + Limits.ICON_MEGAPIXELS + " megapixels.");
        }
        // Each side is limited too, because a decoder holds several whole rows in memory.
        if (Math.max(size.width, size.height) > Limits.ICON_SIDE) {
            throw Reason.TOO_LARGE.because("file is over the limit of " + Limits.ICON_SIDE + " pixels a side.");
        }
        return size;
    }

    private static void add(BufferedImage part, Point origin, int step, Downscaler scaler) {
        BufferedImage line = new BufferedImage(part.getWidth(), 1, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = line.createGraphics();
        graphics.setComposite(AlphaComposite.Src);
        int[] pixels = new int[part.getWidth()];
        for (int y = 0; y < part.getHeight(); y++) {
            if (isGrey(part.getColorModel())) {
                readGrey(part, y, pixels);
            } else {
                graphics.drawImage(part, 0, -y, null);
                line.getRaster().getDataElements(0, 0, pixels.length, 1, pixels);
            }
            scaler.add(pixels, new Point(origin.x, origin.y + y * step), step);
        }
        graphics.dispose();
    }

    private static boolean isGrey(ColorModel model) {
        return model instanceof ComponentColorModel && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    /**
     * Copies grey samples to RGB unchanged. Files store them gamma-encoded, but Java's own conversion treats them as
     * linear and would brighten the image.
     */
    private static void readGrey(BufferedImage grey, int y, int[] pixels) {
        int max = (1 << grey.getColorModel().getComponentSize(0)) - 1;
        int[] samples = {0, max};
        for (int x = 0; x < pixels.length; x++) {
            grey.getRaster().getPixel(x, y, samples);
            pixels[x] = ((samples[1] * 255 / max) << 24) | ((samples[0] * 255 / max) * 0x010101);
        }
    }
}
