package dev.gatehouse.gateway.limit;

import dev.gatehouse.contract.text.Text;
import io.quarkus.runtime.Startup;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds a request's client address. Anyone can forge X-Forwarded-For, so only entries added by trusted proxies count.
 */
@Singleton
@Startup
class ClientAddresses {
    private static final int IPV6_NETWORK_BYTES = 8;
    private static final int MAX_HOP_LENGTH = 100;
    private static final Pattern WITH_PORT = Pattern.compile("^([0-9.]+|\\[.*]):\\d+$");

    private final List<CidrAddress> trusted;

    ClientAddresses(LimitSettings settings) {
        trusted = settings.trustedProxies().orElse(List.of()).stream()
                .map(String::strip)
                .map(ClientAddresses::range)
                .toList();
    }

    /**
     * Returns the client's address. An IPv6 address is cut to its /64, because one client can use that whole network.
     */
    String of(HttpServerRequest request) {
        InetAddress client = Inet.parseInetAddressOrFail(request.remoteAddress().hostAddress());
        String[] hops =
                String.join(",", request.headers().getAll("X-Forwarded-For")).split(",", -1);
        for (int i = hops.length - 1; i >= 0 && isTrusted(client); i--) {
            InetAddress before = Inet.parseInetAddress(
                    WITH_PORT.matcher(Text.cut(hops[i].strip(), MAX_HOP_LENGTH)).replaceFirst("$1"));
            if (before == null) {
                break;
            }
            client = before;
        }
        return client instanceof Inet6Address
                ? HexFormat.of().formatHex(client.getAddress(), 0, IPV6_NETWORK_BYTES)
                : client.getHostAddress();
    }

    private boolean isTrusted(InetAddress address) {
        return trusted.stream().anyMatch(range -> range.matches(address));
    }

    private static CidrAddress range(String text) {
        CidrAddress range =
                Inet.parseCidrAddress(text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32"));
        if (range == null) {
            throw new IllegalArgumentException(
                    "GATEHOUSE_TRUSTED_PROXIES has " + text + ", which is no address or CIDR range");
        }
        return range;
    }
}
