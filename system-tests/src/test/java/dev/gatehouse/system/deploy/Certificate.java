package dev.gatehouse.system.deploy;

import dev.gatehouse.system.support.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for 127.0.0.1. It stands for a private authority, its servers and its clients. */
final class Certificate {
    static final String STORE_PASSWORD = "store-password-1";

    final Path keyStore;
    final Path pemFile;

    private final KeyStore keys;

    Certificate(Path folder) throws IOException, GeneralSecurityException {
        keyStore = folder.resolve("server.p12");
        Shell.run(
                folder,
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-alias",
                "server",
                "-keyalg",
                "RSA",
                "-dname",
                "CN=gatehouse",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keyStore.toString(),
                "-storepass",
                STORE_PASSWORD);
        keys = KeyStore.getInstance(keyStore.toFile(), STORE_PASSWORD.toCharArray());
        pemFile = Files.writeString(
                folder.resolve("ca.crt"),
                pem("CERTIFICATE", keys.getCertificate("server").getEncoded()));
    }

    String privateKey() throws GeneralSecurityException {
        return pem(
                "PRIVATE KEY",
                keys.getKey("server", STORE_PASSWORD.toCharArray()).getEncoded());
    }

    SSLContext forServer() throws GeneralSecurityException {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, STORE_PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }

    private static String pem(String label, byte[] content) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content) + "\n-----END " + label
                + "-----\n";
    }
}
