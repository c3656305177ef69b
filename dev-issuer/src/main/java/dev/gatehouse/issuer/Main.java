package dev.gatehouse.issuer;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;

/** Runs the issuer by itself, for the trial on Kubernetes. Its key lasts as long as the process. */
public final class Main {
    private static final int PORT = 8081;

    private Main() {}

    public static void main(String[] args) throws IOException {
        if (!List.of(args).equals(List.of("--sign-in-anyone"))) {
            System.err.println(
                    "This issuer signs a token for anyone who reaches it. To start it, pass --sign-in-anyone.");
            System.exit(2);
        }
        // Browsers reach the issuer through a port-forward, so its name is a loopback address.
        new Issuer("http://127.0.0.1:" + PORT, Issuer.newKey()).start(new InetSocketAddress(PORT));
        System.out.println(
                "Listening on port " + PORT + ". This development issuer signs in anyone, even as a platform admin.");
    }
}
