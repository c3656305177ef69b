package dev.gatehouse.kit.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.runtime.concurrent.Limiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadSharesTest {
    private final Limiter queue = Limiter.withoutQueue("reads", 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # method | path                                 | a user's | a back end's
            POST     | /workspaces/w/members/list           | true     | true
            POST     | /workspaces/w/moderation-log/list/   | true     | true
            POST     | /access/v1/search/subject            | true     | true
            GET      | /workspaces/w/moderation-log/export  | true     | false
            GET      | /workspaces/notifications            | true     | false
            POST     | /workspaces/w/cases/get              | true     | false
            POST     | /channels/c/hidden-users             | true     | false
            POST     | /access/v1/evaluation                | true     | false
            POST     | /access/v1/evaluations               | true     | false
            POST     | /workspaces/w/bans/create            | false    | false
            POST     | /channels/list/join                  | false    | false
            POST     | /activity                            | false    | false
            DELETE   | /workspaces/w/icon                   | false    | false
            """)
    void readsCountAndChangesDoNot(String method, String path, boolean ofUser, boolean ofBackEnd) {
        assertThat(ReadShares.counts(method, path, false)).isEqualTo(ofUser);
        assertThat(ReadShares.counts(method, path, true)).isEqualTo(ofBackEnd);
    }

    @Test
    void aStreamedAnswerHoldsItsPermitWhileItIsMadeAndNotWhileItIsSent() throws IOException {
        List<String> steps = new ArrayList<>();
        ByteArrayOutputStream client = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                steps.add("sent " + length + ", " + permit());
            }
        };

        new AnswerInTurns(
                        out -> {
                            for (int length : new int[] {70_000, 3, 4}) {
                                steps.add("made " + length + ", " + permit());
                                out.write(new byte[length]);
                            }
                        },
                        queue)
                .write(client);

        assertThat(steps)
                .containsExactly(
                        "made 70000, held", "sent 70000, free", "made 3, held", "made 4, held", "sent 7, free");
    }

    @Test
    void aStreamedAnswerThatFailsGivesItsPermitBackAndSendsNothingMore() {
        ByteArrayOutputStream client = new ByteArrayOutputStream();
        AnswerInTurns failing = new AnswerInTurns(
                out -> {
                    out.write('{');
                    throw new IOException("Lost");
                },
                queue);

        assertThatThrownBy(() -> failing.write(client)).hasMessage("Lost");

        assertThat(permit()).isEqualTo("free");
        assertThat(client.size()).isZero();
    }

    private String permit() {
        try {
            queue.take().close();
            return "free";
        } catch (ApiException refused) {
            return "held";
        }
    }
}
