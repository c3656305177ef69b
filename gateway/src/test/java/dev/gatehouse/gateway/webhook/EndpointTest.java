package dev.gatehouse.gateway.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.event.Topic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndpointTest {
    private static final String SECRET = "whsec_" + "A".repeat(32);

    @Test
    void endpointsAreReadByName() {
        List<Endpoint> endpoints = Endpoint.allIn(Map.of(
                "GATEHOUSE_WEBHOOKS_CHAT_EU_URL", "https://chat.example.com/hooks?key=1",
                "GATEHOUSE_WEBHOOKS_CHAT_EU_SECRET", SECRET + ", " + SECRET + "\n",
                "GATEHOUSE_WEBHOOKS_URL_URL", "http://127.0.0.1:1",
                "GATEHOUSE_WEBHOOKS_URL_SECRET", SECRET,
                "GATEHOUSE_WEBHOOKS_URL_MAX_AGE_HOURS", "36",
                "GATEHOUSE_PUBLIC_URL", "https://api.example.com"));

        assertThat(endpoints)
                .map(Endpoint::consumerGroup)
                .containsExactly("gatehouse-webhook-chat-eu", "gatehouse-webhook-url");
        assertThat(endpoints).map(endpoint -> endpoint.maxAge().toHours()).containsExactly(144L, 36L);
        assertThat(endpoints.get(0).signer().sign("id", 1, "")).matches("v1,\\S{44} v1,\\S{44}");
    }

    @Test
    void theVariablesOfAKubernetesServiceNamedGatehouseWebhooksAreLeftAlone() {
        List<Endpoint> endpoints = Endpoint.allIn(Map.of(
                "GATEHOUSE_WEBHOOKS_SERVICE_HOST", "10.0.0.7",
                "GATEHOUSE_WEBHOOKS_SERVICE_PORT", "80",
                "GATEHOUSE_WEBHOOKS_PORT_80_TCP_ADDR", "10.0.0.7",
                "GATEHOUSE_WEBHOOKS_PORTAL_URL", "http://gatehouse-webhooks",
                "GATEHOUSE_WEBHOOKS_PORTAL_SECRET", SECRET));

        assertThat(endpoints).map(Endpoint::name).containsExactly("portal");
    }

    @Test
    void eachKeyGivesTheHmacOfTheIdTheTimeAndTheBodyInUtf8() {
        Signer signer = Signer.parse(SECRET + ",whsec_" + "B".repeat(32));

        assertThat(signer.sign("id", 1, "{\"reason\":\"Größe 100%\"}"))
                .isEqualTo(
                        "v1,lW+GX/qxcI0xcplk1wMHbtIusanwQ3QFxsAIXoav1YQ= v1,J/7KL6GUnVEadqLmr0iS8vddOdVwBkLPHOLoB1HHTBw=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            URL     | ''                                | must be an http or https URL
            URL     | ftp://example.com                 | must be an http or https URL
            URL     | https://user:hunter2@example.com  | without a user or password
            URL     | https://example.com:99999         | must be an http or https URL
            URL     | https://example.com/a b           | must be an http or https URL
            SECRET  | ''                                | must be whsec_
            SECRET  | whsec_hunter2                     | at least 24 bytes
            SECRET  | AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA  | must be whsec_
            SECRET  | hunter2,b,c                       | or two separated by a comma
            EVENTS  | bans.*                            | "bans.*", which matches no event
            EVENTS  | ban.created;ban.lifted            | matches no event
            EVENT   | ban.*                             | _URL, _SECRET, _EVENTS or _MAX_AGE_HOURS
            MAX_AGE_HOURS | 0                           | a whole number from 1
            MAX_AGE_HOURS | 3d                          | a whole number from 1
            """)
    void aBadSettingIsNamedAndNoSecretIsShown(String suffix, String value, String problem) {
        Map<String, String> environment = new HashMap<>(
                Map.of("GATEHOUSE_WEBHOOKS_A_URL", "https://example.com", "GATEHOUSE_WEBHOOKS_A_SECRET", SECRET));
        environment.put("GATEHOUSE_WEBHOOKS_A_" + suffix, value);

        assertThatThrownBy(() -> Endpoint.allIn(environment))
                .hasMessageStartingWith("GATEHOUSE_WEBHOOKS_A_" + suffix + " ")
                .hasMessageContaining(problem)
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # setting                    | topics read                                   | event          | wanted
            ''                           | workspaces moderation invites                 | ban.created    | true
            *                            | workspaces moderation invites blocks reports  | block.created  | true
            ban.*, member.removed        | workspaces moderation                         | member.removed | true
            ban.*, member.removed        | workspaces moderation                         | member.joined  | false
            ban.*                        | moderation                                    | ban.of_later   | true
            gatehouse.report.created     | reports                                       | report.created | true
            member.*                     | workspaces                                    | channel.member_joined | false
            """)
    void aFilterChoosesTopicsAndEvents(String setting, String topics, String event, boolean wanted) {
        EventFilter filter = EventFilter.parse(setting);

        assertThat(filter.topics()).map(Topic::wireName).containsExactlyInAnyOrder(topics.split(" "));
        assertThat(filter.wants("gatehouse." + event)).isEqualTo(wanted);
    }
}
