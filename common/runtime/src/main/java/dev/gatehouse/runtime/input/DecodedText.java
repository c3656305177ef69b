package dev.gatehouse.runtime.input;

import dev.gatehouse.contract.error.ApiException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.Function;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** The text of a body or a file, and the charset that it was read in. */
public record DecodedText(String text, Charset charset) {
    /** A byte-order mark wins over {@code named}. Invalid bytes throw the {@code refusal}, and are never replaced. */
    public static DecodedText of(byte[] bytes, Charset named, Function<Charset, ApiException> refusal) {
        Charset charset = named;
        try (BOMInputStream unmarked = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_32BE,
                        ByteOrderMark.UTF_32LE)
                .get()) {
            ByteBuffer rest = ByteBuffer.wrap(bytes);
            if (unmarked.hasBOM()) {
                charset = Charset.forName(unmarked.getBOMCharsetName());
                rest.position(unmarked.getBOM().length());
            }
            return new DecodedText(charset.newDecoder().decode(rest).toString(), charset);
        } catch (CharacterCodingException e) {
            throw refusal.apply(charset);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
