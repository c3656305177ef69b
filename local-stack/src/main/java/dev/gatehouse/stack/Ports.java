package dev.gatehouse.stack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Picks free ports. It reuses the last start's ports where it can, so that tokens and Kafka addresses stay valid. */
final class Ports {
    static final String HOST = "127.0.0.1";
    // These ports are below the ephemeral range, where an outgoing connection could take a port after it was picked.
    private static final int FIRST = 20_000;
    private static final int LAST = 32_000;

    private final Path file;
    private final Properties remembered = new Properties();
    private final Set<Integer> taken = new HashSet<>();

    Ports(DataFolder data) throws IOException {
        file = data.resolve("ports.properties");
        if (Files.exists(file)) {
            remembered.load(new ByteArrayInputStream(Files.readAllBytes(file)));
        }
    }

    static String url(int port) {
        return "http://" + HOST + ":" + port;
    }

    static InetSocketAddress address(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    }

    void claim(int port) {
        if (!isFree(port)) {
            throw new StackProblem("Port " + port + " is in use or not allowed; free it, or pass another --port.");
        }
        taken.add(port);
    }

    int pick(String name) throws IOException {
        int port = Integer.parseInt(remembered.getProperty(name, "0"));
        while (port == 0 || !taken.add(port) || !isFree(port)) {
            port = ThreadLocalRandom.current().nextInt(FIRST, LAST);
        }
        remembered.setProperty(name, Integer.toString(port));
        StringWriter text = new StringWriter();
        remembered.store(text, null);
        DataFolder.write(file, text.toString());
        return port;
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address(port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
