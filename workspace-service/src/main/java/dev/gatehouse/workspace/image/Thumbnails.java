package dev.gatehouse.workspace.image;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.concurrent.Limiter;
import jakarta.inject.Singleton;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.util.BufferedImages;

/** Makes icons: upright, at most 512 pixels a side, and freshly encoded, which drops all metadata. */
@Singleton
public class Thumbnails {
    private static final int MAX_SIDE = 512;
    private static final float JPEG_QUALITY = 0.92f;

    // Images are decoded one at a time, so that uploads cannot starve access checks of memory or CPU.
    private final Limiter decoder = new Limiter("icons", 1, Limiter.ANY_NUMBER, Duration.ofSeconds(30));

    Thumbnails() {
        // ImageIO may have looked for plug-ins before the application's classes were visible.
        ImageIO.scanForPlugins();
    }

    public Thumbnail of(Path upload) {
        try (Limiter.Permit permit = decoder.take()) {
            return of(Files.readAllBytes(upload));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Thumbnail of(byte[] file) throws IOException {
        ImageFormat format = ImageFormat.of(file);
        Container container = new Container(format, file);
        BufferedImage icon = container.orientation().applyTo(decode(format, file, container));
        return format == ImageFormat.JPEG ? encode(withoutAlpha(icon), "jpeg") : encode(icon, "png");
    }

    private static BufferedImage decode(ImageFormat format, byte[] file, Container container) {
        try {
            return FirstFrame.decode(format, file, container, MAX_SIDE);
        } catch (ApiException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Decoders throw all kinds of unchecked exceptions for damaged data.
            throw Reason.INVALID_IMAGE.because("file is a damaged " + format + " image and cannot be read.", e);
        } catch (OutOfMemoryError e) {
            // The lossless WebP reader allocates the whole image at once. Only that allocation failed, so it is safe to
            // continue.
            throw Reason.TOO_LARGE.because("file needs more memory to decode than there is. Send a smaller image.", e);
        }
    }

    private static BufferedImage withoutAlpha(BufferedImage image) {
        return BufferedImages.copy(image, BufferedImage.TYPE_INT_RGB);
    }

    private static Thumbnail encode(BufferedImage icon, String format) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (format.equals("jpeg")) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(JPEG_QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(output);
            writer.write(null, new IIOImage(icon, null, null), options);
        } finally {
            writer.dispose();
        }
        return new Thumbnail("image/" + format, bytes.toByteArray());
    }
}
