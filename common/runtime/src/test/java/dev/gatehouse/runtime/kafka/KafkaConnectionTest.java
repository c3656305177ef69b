package dev.gatehouse.runtime.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KafkaConnectionTest {
    @TempDir
    private Path folder;

    @Test
    void theFileWinsOverTheSettingsButNotOverWhatTheGuaranteesNeed() throws IOException {
        KafkaSettings settings = withFile("""
                security.protocol=SSL
                ssl.truststore.location=/own.p12
                compression.type=zstd
                acks=0
                group.id=shared
                bootstrap.servers=elsewhere:9092
                """);

        assertThat(KafkaConnection.properties(settings))
                .isEqualTo(Map.of(
                        "bootstrap.servers",
                        "kafka:9092",
                        "security.protocol",
                        "SSL",
                        "ssl.truststore.location",
                        "/own.p12",
                        "compression.type",
                        "zstd"));
        assertThat(OperatorProperties.of(settings).ignored()).containsExactly("acks", "bootstrap.servers", "group.id");
    }

    @Test
    void theFileWinsOverAChannelsOwnSettings() throws IOException {
        assertThat(new ChannelProperties(withFile("session.timeout.ms=30000\nauto.offset.reset=latest"))
                        .customize("events", null, Map.of("session.timeout.ms", 6000, "auto.offset.reset", "earliest")))
                .isEqualTo(Map.of("session.timeout.ms", "30000", "auto.offset.reset", "earliest"));
    }

    @Test
    void aFileSavedOnWindowsIsRead() throws IOException {
        assertThat(KafkaConnection.properties(withFile("\uFEFFsecurity.protocol=SSL\r\nssl.key.password=pä$$\r\n")))
                .containsEntry("security.protocol", "SSL")
                .containsEntry("ssl.key.password", "pä$$");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sasl.mechanism=OAUTHBEARER | OAUTHBEARER needs sasl.jaas.config
            sasl.mechanism=PLAIN       | SASL needs GATEHOUSE_KAFKA_SASL_USERNAME
            a=\\u12                    | GATEHOUSE_KAFKA_PROPERTIES_FILE must name a properties file
            """)
    void whatCannotMakeAClientIsRefusedByName(String file, String message) {
        assertThatThrownBy(() -> KafkaConnection.properties(withFile(file)))
                .isInstanceOf(BadSetting.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\\n"})
    void linesThatRanTogetherAreRefusedWithoutBeingQuoted(String joint) {
        assertThatThrownBy(() -> KafkaConnection.properties(
                        withFile("security.protocol=SSL" + joint + "ssl.key.password=hunter2")))
                .hasMessageContaining("more properties on the line of security.protocol")
                .hasMessageNotContaining("hunter2");
    }

    private KafkaSettings withFile(String text) throws IOException {
        return new Environment(Map.of(
                        "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", "kafka:9092",
                        "GATEHOUSE_KAFKA_SECURITY_PROTOCOL", "SASL_SSL",
                        "GATEHOUSE_KAFKA_CA_FILE", "/ca.crt",
                        "GATEHOUSE_KAFKA_PROPERTIES_FILE",
                                Files.writeString(folder.resolve("client.properties"), text)
                                        .toString()))
                .read(KafkaSettings.class);
    }
}
