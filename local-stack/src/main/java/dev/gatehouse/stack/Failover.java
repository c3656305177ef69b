package dev.gatehouse.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Stands in for a Kubernetes Service: it passes each connection to the first ready replica in its list. */
public final class Failover implements AutoCloseable {
    private static final long PROBE_INTERVAL_MS = 1000;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ServerSocket server;
    private final List<Replica> replicas;
    private final Set<Replica> unready = ConcurrentHashMap.newKeySet();

    /** {@code readiness} answers 200 while the replica should get traffic. */
    public record Replica(int port, URI readiness) {
        public boolean isReady() {
            try {
                HttpURLConnection probe = (HttpURLConnection) readiness.toURL().openConnection();
                probe.setReadTimeout(5000);
                int status = probe.getResponseCode();
                probe.disconnect();
                return status == 200;
            } catch (IOException e) {
                return false;
            }
        }
    }

    private Failover(int port, List<Replica> replicas) throws IOException {
        this.server = new ServerSocket(port, 1024, Ports.address(port).getAddress());
        this.replicas = replicas;
    }

    public static Failover listen(int port, List<Replica> replicas) throws IOException {
        Failover failover = new Failover(port, replicas);
        failover.threads.execute(failover::accept);
        replicas.forEach(replica -> failover.threads.execute(() -> failover.watch(replica)));
        return failover;
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }

    private void watch(Replica replica) {
        try {
            while (true) {
                if (replica.isReady()) {
                    unready.remove(replica);
                } else {
                    unready.add(replica);
                }
                Thread.sleep(PROBE_INTERVAL_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket client = server.accept();
                threads.execute(() -> connect(client));
            }
        } catch (IOException e) {
            if (!server.isClosed()) {
                System.err.println("Port " + server.getLocalPort() + " no longer takes connections: " + e);
            }
        }
    }

    private void connect(Socket client) {
        Set<Replica> last = Set.copyOf(unready);
        try (client) {
            for (Replica replica : replicas.stream()
                    .sorted(Comparator.comparing(last::contains))
                    .toList()) {
                Socket upstream = open(replica.port());
                if (upstream != null) {
                    threads.execute(() -> copy(upstream, client));
                    copy(client, upstream);
                    return;
                }
            }
        } catch (IOException e) {
            // The socket is already closed.
        }
    }

    private static @Nullable Socket open(int port) {
        try {
            return new Socket(Ports.address(port).getAddress(), port);
        } catch (IOException e) {
            return null;
        }
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException e) {
            // One side closed its connection, so both sockets are now closed.
        }
    }
}
