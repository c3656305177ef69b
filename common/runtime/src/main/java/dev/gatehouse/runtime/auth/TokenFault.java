package dev.gatehouse.runtime.auth;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.error.Reason;
import java.util.Optional;

/** The refusals of a token that a setting can cause. Clients are told only the message, and {@code doctor} adds the advice. */
public enum TokenFault {
    KEY("Set GATEHOUSE_AUTH_ISSUER, and GATEHOUSE_AUTH_JWKS_URL if you use it, to the provider that signed the token."),
    ISSUER("Set GATEHOUSE_AUTH_ISSUER to the token's iss, letter for letter."),
    AUDIENCE(
            "Make GATEHOUSE_AUTH_AUDIENCE and GATEHOUSE_AUTH_AUDIENCE_CLAIM match the token, or have the client ask for that audience."),
    USER_ID("Have the provider add that claim, or correct GATEHOUSE_AUTH_USER_ID_CLAIM.");

    private final String advice;

    TokenFault(String advice) {
        this.advice = advice;
    }

    private static final class Marker extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final TokenFault fault;

        Marker(TokenFault fault) {
            super(null, null, false, false);
            this.fault = fault;
        }
    }

    ApiException because(String message) {
        return Reason.INVALID_TOKEN.because(message, new Marker(this));
    }

    /** Returns nothing for a refusal that no setting can mend, such as an expired token. */
    public static Optional<String> adviceFor(ApiException refusal) {
        return Causes.of(refusal, Marker.class).findFirst().map(marker -> marker.fault.advice);
    }
}
