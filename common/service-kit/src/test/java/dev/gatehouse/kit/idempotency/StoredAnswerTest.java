package dev.gatehouse.kit.idempotency;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.kit.address.Addresses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredAnswerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"user_id": "bob", "created_by": "ann", "text": "eve"}     | bob ann
            {"added": ["bob", "ann"], "skipped": [{"user_id": "eve"}]} | bob ann eve
            {"ban": {"user_ids": ["bob", "bob"], "imposed_by": null}}  | bob
            {"name": "bob", "channel_id": 7}                           | ''
            """)
    void onlyTheFieldsOfIdsName(String text, String named) throws JsonProcessingException {
        assertThat(String.join(" ", stored(text).named())).isEqualTo(named);
    }

    @Test
    void anInviteIsFoundByTheAddressOfAToken() throws JsonProcessingException {
        assertThat(stored("{\"invited_email\": \"Bob <BOB@Example.com>\"}").addressHash())
                .isEqualTo(Addresses.hash("bob@example.com"));
        assertThat(stored("{\"label\": \"bob@example.com\"}").addressHash()).isNull();
    }

    private static StoredAnswer stored(String text) throws JsonProcessingException {
        return StoredAnswer.of(text, new ObjectMapper().readTree(text));
    }
}
