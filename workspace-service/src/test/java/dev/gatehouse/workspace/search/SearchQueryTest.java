package dev.gatehouse.workspace.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchQueryTest {
    private static final String ADDRESS = "n.ekdal@example.com";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Nils P. Ekdal  | Ekdal Nils    | true
            Nils P. Ekdal  | ekdal, nils   | true
            Nils P. Ekdal  | Ekdal,Nils    | true
            Nils P. Ekdal  | ek ni         | true
            Nils P. Ekdal  | nils p ekdal  | true
            Nils P. Ekdal  | nils - ekdal  | true
            Nils P. Ekdal  | nils berg     | false
            Nils P. Ekdal  | kdal          | false
            Anna-Liisa     | anna liisa    | true
            Anna-Liisa     | liisa anna    | true
            Anna-Liisa     | annaliisa     | true
            Anna Liisa     | Anna‑Liisa    | true
            Annaliisa      | anna liisa    | true
            Sean O’Brien   | obrien        | true
            Sean O’Brien   | o'brien sean  | true
            Sean O’Brien   | brien         | true
            Sean Oʼbrien   | obrien        | true
            Sean OBrien    | O´Brien       | true
            Sean OBrien    | o'brien, sean | true
            José Müller    | MULLER jose   | true
            山田 太郎       | 太郎 山田      | true
            山田 太郎       | 山田太郎       | true
            ジョン・スミス   | スミス ジョン   | true
            ???            | ??            | true
            C++ fan        | fan c++       | true
            100%           | %             | false
            Iris           | i%ms          | false
            Iris           | _ris          | false
            """)
    void eachWordMatchesByItselfInAnyOrderAndAcrossPunctuation(String name, String typed, boolean found) {
        assertThat(matches(new SearchQuery(typed, false), SearchKeys.of(null, name)))
                .isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # query                | if addresses may match | if not
            n.ekdal@example.com    | true                   | false
            n.ek                   | true                   | false
            @example.com           | true                   | false
            maria @example.com     | true                   | false
            @example.org maria     | false                  | false
            nekdal@example.com     | false                  | false
            maria@                 | false                  | false
            """)
    void anAddressMatchesOnlyAsItIsWrittenAndOnlyIfItMay(String typed, boolean ifAllowed, boolean ifNot) {
        String keys = SearchKeys.of(ADDRESS, "Maria Keller");

        assertThat(matches(new SearchQuery(typed, true), keys)).isEqualTo(ifAllowed);
        assertThat(matches(new SearchQuery(typed, false), keys)).isEqualTo(ifNot);
    }

    @Test
    void aQueryOfManyWordsMatchesOnlyAsAWhole() {
        assertThat(new SearchQuery("a b c d e f g h i j k", false).readings())
                .singleElement()
                .satisfies(reading -> assertThat(reading).containsExactly("abcdefghijk"));
    }

    /** Other punctuation needs a new migration, or stored names would not be found. */
    @Test
    void theStoredKeysHaveLostTheSamePunctuation() throws IOException {
        assertThat(Files.readString(
                        Path.of("src/main/resources/db/migration/V56__search_keys_without_punctuation.sql")))
                .contains("'" + SearchKeys.PUNCTUATION.pattern() + "'");
    }

    private static boolean matches(SearchQuery query, String keys) {
        return query.readings().stream()
                .anyMatch(reading -> reading.stream().allMatch(prefix -> keys.contains("\n" + prefix)));
    }
}
