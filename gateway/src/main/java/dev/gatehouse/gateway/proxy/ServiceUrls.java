package dev.gatehouse.gateway.proxy;

import io.smallrye.config.ConfigMapping;
import java.net.URI;

/** The {@code GATEHOUSE_*_SERVICE_URL} settings. */
@ConfigMapping(prefix = "gatehouse")
public interface ServiceUrls {
    URI workspaceServiceUrl();

    URI moderationServiceUrl();

    URI inviteServiceUrl();
}
