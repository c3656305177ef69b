package dev.gatehouse.workspace.image;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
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

/**
 * An image's first frame on its canvas, in sRGB.
 *
 * @param pixels subsampled if the image is large, so that memory stays bounded
 * @param size the image's size before subsampling
 */
record FirstFrame(BufferedImage pixels, Dimension size) {
    // Subsampling leaves between one and two times this many pixels along the longer side.
    private static final int ENOUGH_PIXELS = 1024;

    static FirstFrame decode(ImageFormat format, byte[] file, Container container) throws IOException {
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
            int step = Math.max(1, Math.max(size.width, size.height) / ENOUGH_PIXELS);
            ImageReadParam subsampling = reader.getDefaultReadParam();
            subsampling.setSourceSubsampling(step, step, 0, 0);
            return new FirstFrame(onCanvas(reader.read(0, subsampling), size, container.frameOffset(), step), size);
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

    private static BufferedImage onCanvas(BufferedImage frame, Dimension size, Point offset, int step) {
        int width = (size.width + step - 1) / step;
        int height = (size.height + step - 1) / step;
        boolean opaque = !frame.getColorModel().hasAlpha() && frame.getWidth() == width && frame.getHeight() == height;
        BufferedImage canvas =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = canvas.createGraphics();
        graphics.drawImage(
                isGrey(frame.getColorModel()) ? greyAsRgb(frame) : frame, offset.x / step, offset.y / step, null);
        graphics.dispose();
        return canvas;
    }

    private static boolean isGrey(ColorModel model) {
        return model instanceof ComponentColorModel && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    /**
     * Copies grey samples to RGB unchanged. Files store them gamma-encoded, but Java's own conversion treats them as
     * linear and would brighten the image.
     */
    private static BufferedImage greyAsRgb(BufferedImage grey) {
        BufferedImage rgb = new BufferedImage(grey.getWidth(), grey.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int max = (1 << grey.getColorModel().getComponentSize(0)) - 1;
        int[] samples = {0, max};
        for (int y = 0; y < grey.getHeight(); y++) {
            for (int x = 0; x < grey.getWidth(); x++) {
                grey.getRaster().getPixel(x, y, samples);
                rgb.setRGB(x, y, ((samples[1] * 255 / max) << 24) | ((samples[0] * 255 / max) * 0x010101));
            }
        }
        return rgb;
    }
}
