package dev.gatehouse.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.Reason;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The encodings under "Input" in docs/security.md. */
class JsonCharsetsTest {
    private static final String BODY = "{\"name\": \"Café\"}";

    private final JsonBodies bodies = new JsonBodies(new ObjectMapper());

    record Body(String name) {}

    @ParameterizedTest
    @CsvSource(textBlock = """
            # sent in,    byte-order mark, declared
            UTF-8,        false,
            UTF-8,        true,
            UTF-16BE,     false,
            UTF-16BE,     true,
            UTF-16LE,     false,
            UTF-16LE,     true,
            UTF-32BE,     false,
            UTF-32BE,     true,
            UTF-32LE,     false,
            UTF-32LE,     true,
            ISO-8859-1,   false,           iso-8859-1
            windows-1252, false,           "windows-1252"
            # What the bytes show wins over what is declared.
            UTF-8,        true,            iso-8859-1
            UTF-16LE,     false,           utf-8
            UTF-16LE,     false,           utf-16
            """)
    void theTextArrivesUnchanged(Charset charset, boolean mark, String declared) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + BODY).getBytes(charset);

        assertThat(bodies.parse(bytes, contentType(declared), Body.class).name())
                .isEqualTo("Café");
    }

    @Test
    void anEmptyBodyIsAnEmptyObject() {
        assertThat(bodies.parse(new byte[0], null, Body.class)).isEqualTo(new Body(null));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # bytes,      declared, refusal,                names
            7b22e922,     ,         INVALID_JSON,           UTF-8
            7b22c3,       ,         INVALID_JSON,           UTF-8
            7b22c0af,     ,         INVALID_JSON,           UTF-8
            7b22eda0bd22, ,         INVALID_JSON,           UTF-8
            7b22c3a922,   us-ascii, INVALID_JSON,           US-ASCII
            fffe7b007d,   ,         INVALID_JSON,           UTF-16LE
            7b0000dc,     ,         INVALID_JSON,           UTF-16LE
            00007b00,     ,         INVALID_JSON,           UTF-8
            7b7d,         klingon,  UNSUPPORTED_MEDIA_TYPE, charset
            7b7d,         '',       UNSUPPORTED_MEDIA_TYPE, charset
            """)
    void invalidBytesAreRefusedAndNeverReplaced(String hex, String declared, Reason reason, String names) {
        assertThatThrownBy(() -> bodies.parse(HexFormat.of().parseHex(hex), contentType(declared), Body.class))
                .hasFieldOrPropertyWithValue("reason", reason)
                .hasMessageContaining(names);
    }

    private static String contentType(String charset) {
        return charset == null ? "application/json" : "application/json; Charset=" + charset + " ; a=b";
    }
}
