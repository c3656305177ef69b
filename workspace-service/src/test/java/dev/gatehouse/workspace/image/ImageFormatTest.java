package dev.gatehouse.workspace.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.Reason;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageFormatTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # first bytes,            format
            ffd8ffe0,                 JPEG
            ffd8ffe1,                 JPEG
            89504e470d0a1a0a,         PNG
            474946383761,             GIF
            474946383961,             GIF
            524946462400000057454250, WEBP
            """)
    void isReadFromTheBytes(String hex, ImageFormat format) {
        assertThat(ImageFormat.of(HexFormat.of().parseHex(hex))).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # file starts with,        refusal says
            '',                        is empty
            ....ftypavif,              AVIF
            ....ftypheic,              HEIC
            ....ftypmif1,              HEIC
            <?xml version="1.0"?><svg, SVG
            RIFF....WAVE,              not in a supported format
            RIFF,                      not in a supported format
            GIF8,                      not in a supported format
            %PDF-1.7,                  not in a supported format
            """)
    void aRefusalSaysWhatTheFileIsAndWhatToSend(String start, String description) {
        assertThatThrownBy(() -> ImageFormat.of(start.getBytes(UTF_8)))
                .hasFieldOrPropertyWithValue("reason", Reason.UNSUPPORTED_IMAGE)
                .hasMessageContainingAll(description, "JPEG, PNG, GIF or WebP");
    }
}
