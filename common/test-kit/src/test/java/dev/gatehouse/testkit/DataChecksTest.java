package dev.gatehouse.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.data.UserData;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataChecksTest {
    private static final Schema SCHEMA = new Schema(
            "CREATE TABLE invite (id text, workspace_id text); CREATE INDEX page ON invite (workspace_id, id);");

    @Singleton
    private record Feature(Consumer<DataDeclaration> declaration) implements FeatureData {
        @Override
        public void declare(DataDeclaration data) {
            declaration.accept(data);
        }
    }

    private static final Feature EVENTS =
            new Feature(data -> Topic.INVITES.eventTypes().forEach(data::nothingToRedo));
    private static final Feature TABLE = table("invite", Restore.BACKUP_ONLY);

    @Test
    void aFullDeclarationPasses() {
        assertThat(problems(SCHEMA, EVENTS, TABLE)).isEmpty();
    }

    static Stream<Arguments> omissions() {
        return Stream.of(
                Arguments.of(List.of(EVENTS), "No feature declares the table invite"),
                Arguments.of(List.of(TABLE), "No feature says how to restore INVITE_"),
                Arguments.of(List.of(EVENTS, TABLE, TABLE), "declare the table invite"),
                Arguments.of(List.of(EVENTS, EVENTS, TABLE), "Keep one of them"),
                Arguments.of(List.of(EVENTS, TABLE, table("typo", Restore.BACKUP_ONLY)), "no migration creates"),
                Arguments.of(List.of(EVENTS, table("invite", Restore.FROM_EVENTS)), "handles none"),
                Arguments.of(
                        List.of(EVENTS, TABLE, new Feature(data -> data.nothingToRedo(EventType.BAN_CREATED))),
                        "another service writes"),
                Arguments.of(List.of(EVENTS, TABLE, (FeatureData) data -> {}), "with @Singleton"));
    }

    @ParameterizedTest
    @MethodSource("omissions")
    void eachOmissionIsNamed(List<FeatureData> features, String message) {
        assertThat(problems(SCHEMA, features.toArray(FeatureData[]::new)))
                .isNotEmpty()
                .allMatch(problem -> problem.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (workspace_id text, id text, PRIMARY KEY (workspace_id, id))                          | true
        (id text, workspace_id text NOT NULL UNIQUE)                                          | true
        (id text PRIMARY KEY, workspace_id text)                                              | false
        (id text, workspace_id text, UNIQUE (id, workspace_id))                               | false
        (id text, workspace_id text); CREATE INDEX i ON invite (workspace_id) WHERE id > 'a'  | false
        (id text); CREATE INDEX i ON invite (workspace_id) WHERE indexed_by(workspace_id)     | true
        (id text); CREATE INDEX i ON invite (workspace_id) WHERE indexed_by((workspace_id, id)) | false
        (id text); CREATE INDEX i ON invite_use (workspace_id)                                | false
        """)
    void aPurgeNeedsAnIndexByWorkspace(String definition, boolean indexed) {
        assertThat(problems(new Schema("CREATE TABLE invite " + definition + ";"), EVENTS, TABLE))
                .hasSize(indexed ? 0 : 1);
    }

    @Test
    void aTableWithAChannelSaysWhatItsDeletionDoes() {
        Schema schema = new Schema("CREATE TABLE invite (workspace_id text PRIMARY KEY, channel_id text);");

        assertThat(problems(schema, EVENTS, TABLE)).singleElement().asString().contains("ChannelRows");
        assertThat(problems(
                        schema,
                        EVENTS,
                        new Feature(data -> data.table("invite", Purge.AT_ONCE, Restore.BACKUP_ONLY, ChannelRows.KEPT)
                                .noUserData())))
                .isEmpty();
    }

    @Test
    void aTableSaysWhatBothAnExportAndAnErasureDoWithIt() {
        List<Consumer<UserData>> halfDone = List.of(
                table -> {}, UserData::notExported, UserData::keptByErasure, table -> table.erasedBy(pass -> {}));
        for (Consumer<UserData> declaration : halfDone) {
            assertThat(problems(SCHEMA, EVENTS, withUserData(declaration)))
                    .singleElement()
                    .asString()
                    .contains("export and erasure");
        }
        assertThat(problems(
                        SCHEMA,
                        EVENTS,
                        withUserData(table -> table.notExported().erasedBy(pass -> {}))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {", user_id text)", ", created_by text)", "); ALTER TABLE invite ADD COLUMN invited_email text"})
    void aTableWithAUserCannotClaimToHaveNone(String rest) {
        Schema schema = new Schema("CREATE TABLE invite (workspace_id text PRIMARY KEY" + rest + ";");

        assertThat(problems(schema, EVENTS, TABLE)).singleElement().asString().contains("has a column for a user");
    }

    private static Feature withUserData(Consumer<UserData> declaration) {
        return new Feature(data -> declaration.accept(data.table("invite", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)));
    }

    private static Feature table(String name, Restore restore) {
        return new Feature(
                data -> data.table(name, Purge.IN_BACKGROUND, restore).noUserData());
    }

    private static List<String> problems(Schema schema, FeatureData... features) {
        return new DataChecks("invite-service", schema, List.of(features)).problems();
    }
}
