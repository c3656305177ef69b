package dev.gatehouse.contract.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # text,    length, cut to two
            '',        0,      ''
            ab,        2,      ab
            abc,       3,      ab
            😀😀,      2,      😀😀
            a😀b,      3,      a😀
            😀😀😀,    3,      😀😀
            e\u0301e,  3,      e\u0301
            """)
    void aCharacterIsACodePoint(String text, int length, String cut) {
        assertThat(Text.length(text)).isEqualTo(length);
        assertThat(Text.isWithin(text, 2)).isEqualTo(length <= 2);
        assertThat(Text.cut(text, 2)).isEqualTo(cut);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\t\r\n", "\u00A0", "\u202F", "\u3000"})
    void trimmingDropsEveryKindOfSpaceAtTheEndsOnly(String space) {
        assertThat(Text.trim(space + "a" + space + "b" + space)).isEqualTo("a" + space + "b");
        assertThat(Text.trim(space)).isEmpty();
    }

    @ParameterizedTest(name = "[{index}]")
    @ValueSource(strings = {"a\0b", "a\uD83Db", "a\uDE00b", "a\uDE00\uD83Db", "ab\uD83D"})
    void aNulOrALoneSurrogateCannotBeStored(String text) {
        assertThatThrownBy(() -> Text.requireStorable(text)).isInstanceOf(InvalidValue.class);
        assertThat(Text.storablePart(text)).isEqualTo("ab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two\nlines", "山田 😀"})
    void anyOtherTextIsStoredUnchanged(String text) {
        assertThat(Text.requireStorable(text)).isEqualTo(text);
        assertThat(Text.storablePart(text)).isEqualTo(text);
    }
}
