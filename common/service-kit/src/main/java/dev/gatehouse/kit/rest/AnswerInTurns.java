package dev.gatehouse.kit.rest;

import dev.gatehouse.runtime.concurrent.Limiter;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/**
 * Keeps a streamed answer within its user's share of reads. It holds a permit while it makes a part of the answer, and
 * none while it sends that part. So a slow reader holds up nothing, and the user's other reads get their turns.
 */
final class AnswerInTurns implements StreamingOutput {
    private static final int PART_BYTES = 64 * 1024;
    /* An answer that has begun cannot be refused any more, only cut off. The gateway waits 30 s for its next part. */
    private static final Duration MAX_WAIT = Duration.ofSeconds(25);

    private final StreamingOutput answer;
    private final Limiter queue;

    AnswerInTurns(StreamingOutput answer, Limiter queue) {
        this.answer = answer;
        this.queue = queue;
    }

    @Override
    public void write(OutputStream client) throws IOException {
        Parts parts = new Parts(client);
        try {
            answer.write(parts);
        } finally {
            parts.permit.close();
        }
        parts.part.writeTo(client);
    }

    private final class Parts extends OutputStream {
        private final OutputStream client;
        private final ByteArrayOutputStream part = new ByteArrayOutputStream();
        private Limiter.Permit permit = queue.takeWithin(MAX_WAIT);

        Parts(OutputStream client) {
            this.client = client;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            part.write(bytes, offset, length);
            if (part.size() >= PART_BYTES) {
                flush();
            }
        }

        @Override
        public void flush() throws IOException {
            permit.close();
            part.writeTo(client);
            part.reset();
            client.flush();
            permit = queue.takeWithin(MAX_WAIT);
        }
    }
}
