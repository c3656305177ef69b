package dev.gatehouse.moderation.invites;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls invite-service. A refusal is rethrown as it is, and any other failure becomes a 503. */
@Singleton
public class InviteService {
    private final InviteApi api;
    private final boolean isConfigured;

    InviteService(
            @RestClient InviteApi api, @ConfigProperty(name = "gatehouse.invite-service-url") Optional<String> url) {
        this.api = api;
        this.isConfigured = url.isPresent();
    }

    public void requireConfigured() {
        if (!isConfigured) {
            throw Reason.UNAVAILABLE.because(
                    "This route needs GATEHOUSE_INVITE_SERVICE_URL, which is not set for moderation-service.");
        }
    }

    public <T> T call(Function<InviteApi, T> request) {
        requireConfigured();
        try {
            return request.apply(api);
        } catch (RuntimeException e) {
            throw ApiException.ofFailedCall("invite-service", e);
        }
    }
}
