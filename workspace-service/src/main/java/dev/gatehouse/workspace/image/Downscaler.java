package dev.gatehouse.workspace.image;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * Scales an image down by averaging. Each pixel of the result is the mean of the area that it covers, so fine patterns
 * blend instead of turning into one of their colours. Pixels may be added in any order.
 */
final class Downscaler {
    private static final int CHANNELS = 4;

    private final Dimension source;
    private final int width;
    private final int height;
    /* Alpha, red, green and blue of each pixel. The colours are weighted by alpha, so that clear pixels do not tint their neighbours. */
    private final double[] sums;
    private final double[] rowSums;

    /** Keeps the proportions, and never scales up. */
    Downscaler(Dimension source, int maxSide) {
        double scale = Math.min(1, (double) maxSide / Math.max(source.width, source.height));
        this.source = source;
        this.width = (int) Math.max(1, Math.round(source.width * scale));
        this.height = (int) Math.max(1, Math.round(source.height * scale));
        this.sums = new double[CHANNELS * width * height];
        this.rowSums = new double[CHANNELS * width];
    }

    /**
     * Adds a row of ARGB pixels that starts at {@code origin} in the source. They are {@code step} apart, and each stands
     * for a square of that side.
     */
    void add(int[] row, Point origin, int step) {
        Arrays.fill(rowSums, 0);
        double across = (double) width / source.width;
        for (int i = 0, x = origin.x; i < row.length && x < source.width; i++, x += step) {
            double to = Math.min(x + step, source.width) * across;
            for (int cell = (int) (x * across); cell < to && cell < width; cell++) {
                double weight = overlap(x * across, to, cell) * (row[i] >>> 24);
                rowSums[CHANNELS * cell] += weight;
                rowSums[CHANNELS * cell + 1] += weight * ((row[i] >> 16) & 0xFF);
                rowSums[CHANNELS * cell + 2] += weight * ((row[i] >> 8) & 0xFF);
                rowSums[CHANNELS * cell + 3] += weight * (row[i] & 0xFF);
            }
        }
        double down = (double) height / source.height;
        double bottom = Math.min(origin.y + step, source.height) * down;
        for (int line = (int) (origin.y * down); line < bottom && line < height; line++) {
            double weight = overlap(origin.y * down, bottom, line);
            for (int i = 0; i < rowSums.length; i++) {
                sums[line * rowSums.length + i] += weight * rowSums[i];
            }
        }
    }

    /** Returns the result, which has an alpha channel only if it needs one. What no pixel covered is clear. */
    BufferedImage result() {
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            double alpha = sums[CHANNELS * i];
            for (int channel = 0; channel < CHANNELS && alpha > 0; channel++) {
                pixels[i] = (pixels[i] << 8)
                        | (int) Math.min(255, Math.round(channel == 0 ? alpha : sums[CHANNELS * i + channel] / alpha));
            }
        }
        boolean opaque = Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 255);
        BufferedImage image =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }

    private static double overlap(double from, double to, int cell) {
        return Math.min(to, cell + 1) - Math.max(from, cell);
    }
}
