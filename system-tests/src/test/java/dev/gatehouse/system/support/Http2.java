package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A frame-level HTTP/2 client, for what an ordinary client cannot do: leave a body unfinished, pause one response, and
 * see the order of frames across streams. It reads only while a test waits, and decodes no headers.
 */
public final class Http2 implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int WIDE_WINDOW = 1 << 30;

    private static final int MAX_FRAME = 1 << 14;
    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int RST_STREAM = 3;
    private static final int SETTINGS = 4;
    private static final int GOAWAY = 7;
    private static final int WINDOW_UPDATE = 8;
    private static final int CONTINUATION = 9;
    private static final int END_STREAM = 1;
    private static final int ACK = 1;
    private static final int END_HEADERS = 4;
    private static final int CANCEL = 8;

    private final Socket socket;
    private final DataInputStream in;
    private final List<Call> calls = new ArrayList<>();

    public Http2(String url) throws IOException {
        URI server = URI.create(url);
        socket = new Socket(server.getHost(), server.getPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        socket.getOutputStream().write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(ISO_8859_1));
        write(SETTINGS, 0, 0, new byte[0]);
        write(WINDOW_UPDATE, 0, 0, number(WIDE_WINDOW));
    }

    /** One request and its answer. Flow control pauses the answer after 64 KiB, until {@link #resume}. */
    public final class Call {
        private final int stream = 2 * calls.size() + 1;
        private final StringBuilder body = new StringBuilder();
        private boolean ended;
        private boolean reset;

        /** What has come so far, with a character for each byte. */
        public String body() {
            return body.toString();
        }

        public boolean isEnded() {
            return ended;
        }

        public boolean isReset() {
            return reset;
        }

        public Call resume() throws IOException {
            write(WINDOW_UPDATE, 0, stream, number(WIDE_WINDOW));
            return this;
        }

        /** Sends more of an unfinished body. */
        public void send(String part) throws IOException {
            write(DATA, 0, stream, part.getBytes(ISO_8859_1));
        }

        public Call finish() throws IOException {
            write(DATA, END_STREAM, stream, new byte[0]);
            return this;
        }

        public void cancel() throws IOException {
            write(RST_STREAM, 0, stream, number(CANCEL));
        }

        public Call awaitText(String part) {
            readUntil(part + " on stream " + stream, () -> ended || body.indexOf(part) >= 0);
            if (body.indexOf(part) < 0) {
                throw new AssertionError(
                        "The answer lacks " + part + ": " + body.substring(0, Math.min(500, body.length())));
            }
            return this;
        }

        public Call awaitEnd() {
            readUntil("the end of stream " + stream, () -> ended);
            return this;
        }
    }

    public Call get(User user, String path) throws IOException {
        return open(END_STREAM, "GET", path, "authorization", "Bearer " + user.token());
    }

    /** Sends a POST whose body stops after its first few bytes. {@code headers} alternates names and values. */
    public Call postUnfinished(String path, String start, String... headers) throws IOException {
        Call call = open(0, "POST", path, headers);
        write(DATA, 0, call.stream, start.getBytes(ISO_8859_1));
        return call;
    }

    /** Fails if the server closes the connection first. */
    public void readUntil(String awaited, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        try {
            while (!condition.getAsBoolean()) {
                if (Instant.now().isAfter(deadline)) {
                    throw new IOException("It did not come in " + PATIENCE);
                }
                readFrame();
            }
        } catch (IOException e) {
            throw new AssertionError("While waiting for " + awaited + ": " + e, e);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private Call open(int flags, String method, String path, String... headers) throws IOException {
        List<String> fields =
                new ArrayList<>(List.of(":method", method, ":scheme", "http", ":authority", "test", ":path", path));
        fields.addAll(List.of(headers));
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        for (int i = 0; i < fields.size(); i += 2) {
            // HPACK's literal field with a new name, which touches no table.
            block.write(0);
            writeText(block, fields.get(i));
            writeText(block, fields.get(i + 1));
        }
        Call call = new Call();
        calls.add(call);
        byte[] bytes = block.toByteArray();
        for (int from = 0; from < bytes.length; from += MAX_FRAME) {
            int to = Math.min(bytes.length, from + MAX_FRAME);
            int last = to == bytes.length ? END_HEADERS : 0;
            write(
                    from == 0 ? HEADERS : CONTINUATION,
                    from == 0 ? flags | last : last,
                    call.stream,
                    Arrays.copyOfRange(bytes, from, to));
        }
        return call;
    }

    private void readFrame() throws IOException {
        int lengthAndType = in.readInt();
        int type = lengthAndType & 0xff;
        int flags = in.readUnsignedByte();
        int stream = in.readInt();
        byte[] payload = new byte[lengthAndType >>> 8];
        in.readFully(payload);
        if (type == GOAWAY) {
            throw new IOException("The server closed the whole connection");
        }
        if (type == SETTINGS && (flags & ACK) == 0) {
            write(SETTINGS, ACK, 0, new byte[0]);
        }
        if (stream != 0) {
            Call call = calls.get(stream / 2);
            call.reset |= type == RST_STREAM;
            call.ended |= (type == DATA || type == HEADERS) && (flags & END_STREAM) != 0;
            if (type == DATA) {
                call.body.append(new String(payload, ISO_8859_1));
            }
        }
    }

    private void write(int type, int flags, int stream, byte[] payload) throws IOException {
        socket.getOutputStream()
                .write(ByteBuffer.allocate(9 + payload.length)
                        .putInt((payload.length << 8) | type)
                        .put((byte) flags)
                        .putInt(stream)
                        .put(payload)
                        .array());
    }

    /** The length comes first: seven bits, and what does not fit there in groups of seven. */
    private static void writeText(ByteArrayOutputStream block, String text) {
        block.write(Math.min(text.length(), 127));
        if (text.length() >= 127) {
            int rest = text.length() - 127;
            for (; rest >= 128; rest /= 128) {
                block.write(rest % 128 + 128);
            }
            block.write(rest);
        }
        block.writeBytes(text.getBytes(ISO_8859_1));
    }

    private static byte[] number(int value) {
        return ByteBuffer.allocate(4).putInt(value).array();
    }
}
