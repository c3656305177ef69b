package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.WireReply;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A connection to one gateway of the shared stack. Unlike an HTTP client, it sends any bytes as they are. */
final class Wire implements AutoCloseable {
    private final URI gateway;
    private Socket socket;
    private InputStream in;

    Wire(int replica) {
        gateway = URI.create(Stack.shared().gateway(replica));
    }

    WireReply send(Request request) throws IOException {
        if (socket == null) {
            socket = new Socket(gateway.getHost(), gateway.getPort());
            socket.setTcpNoDelay(true);
            socket.setSoTimeout((int) Stack.PATIENCE.toMillis());
            in = new BufferedInputStream(socket.getInputStream());
        }
        StringBuilder text =
                new StringBuilder(request.line()).append("\r\nHost: ").append(gateway.getAuthority());
        request.headers()
                .forEach((name, value) ->
                        text.append("\r\n").append(name).append(": ").append(value));
        text.append("\r\nContent-Length: ")
                .append(request.body().length())
                .append("\r\n\r\n")
                .append(request.body());
        boolean reusable = false;
        try {
            socket.getOutputStream().write(text.toString().getBytes(ISO_8859_1));
            WireReply reply = read();
            reusable = request.refusalByHttp().isEmpty()
                    && !isEndless(reply.headers())
                    && !"close".equalsIgnoreCase(reply.headers().get("connection"));
            return reply;
        } finally {
            if (!reusable) {
                close();
            }
        }
    }

    private WireReply read() throws IOException {
        int status = Integer.parseInt(line().split(" ", 3)[1]);
        Map<String, String> headers = new HashMap<>();
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] header = line.split(":", 2);
            headers.put(header[0].toLowerCase(Locale.ROOT), header[1].strip());
        }
        if (isEndless(headers)) {
            return new WireReply(status, headers, line().getBytes(ISO_8859_1));
        }
        return new WireReply(
                status,
                headers,
                headers.containsKey("transfer-encoding")
                        ? chunks()
                        : in.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0"))));
    }

    private static boolean isEndless(Map<String, String> headers) {
        return "text/event-stream".equals(headers.get("content-type"));
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int size;
        do {
            size = Integer.parseInt(line(), 16);
            body.writeBytes(in.readNBytes(size));
            line();
        } while (size > 0);
        return body.toByteArray();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The gateway closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }
}
