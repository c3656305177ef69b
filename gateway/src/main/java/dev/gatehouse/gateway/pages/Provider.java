package dev.gatehouse.gateway.pages;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.auth.Discovery;
import dev.gatehouse.runtime.auth.IdentityProvider;
import dev.gatehouse.runtime.settings.BadSetting;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Talks to the identity provider in the OpenID Connect authorization code flow with PKCE. All methods block. */
@Singleton
class Provider {
    private static final int TIME_OUT_MS = 3000;

    private final ConsoleSettings settings;
    private final ClientID client;
    private final IdentityProvider provider;

    Provider(ConsoleSettings settings, AuthSettings auth, Clock clock) {
        this.settings = settings;
        this.client = new ClientID(settings.clientId());
        this.provider = new IdentityProvider(auth, clock);
    }

    URI signInPage(URI callback, State state, CodeVerifier verifier, boolean askAgain) {
        AuthenticationRequest.Builder request = new AuthenticationRequest.Builder(
                        ResponseType.CODE, Scope.parse("openid " + settings.scope()), client, callback)
                .endpointURI(endpoint(Discovery::authorization))
                .state(state)
                .codeChallenge(verifier, CodeChallengeMethod.S256);
        settings.audience().ifPresent(audience -> request.customParameter("audience", audience));
        settings.resource().ifPresent(request::resource);
        return (askAgain ? request.prompt(new Prompt(Prompt.Type.LOGIN)) : request)
                .build()
                .toURI();
    }

    /**
     * Exchanges the code for a token to call the API with. Returns the ID token if the access token is not a JWT, as
     * with Google.
     */
    String redeem(AuthorizationCode code, URI callback, CodeVerifier verifier) {
        URI endpoint = endpoint(Discovery::token);
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant(code, callback, verifier);
        TokenRequest.Builder redemption = settings.clientSecret()
                .map(secret ->
                        new TokenRequest.Builder(endpoint, new ClientSecretBasic(client, new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client, grant));
        settings.resource().ifPresent(redemption::resource);
        HTTPRequest request = redemption.build().toHTTPRequest();
        request.setSSLSocketFactory(provider.tls().getSocketFactory());
        request.setConnectTimeout(TIME_OUT_MS);
        request.setReadTimeout(TIME_OUT_MS);
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(request.send());
            if (!response.indicatesSuccess()) {
                throw Reason.INVALID_TOKEN.because("The identity provider refused the sign-in: "
                        + response.toErrorResponse().getErrorObject().getCode() + ".");
            }
            OIDCTokens tokens = response.toSuccessResponse().getTokens().toOIDCTokens();
            String accessToken = tokens.getAccessToken().getValue();
            return accessToken.startsWith("eyJ")
                    ? accessToken
                    : requireNonNullElse(tokens.getIDTokenString(), accessToken);
        } catch (IOException | GeneralException e) {
            throw ApiException.unavailable("The identity provider", e);
        }
    }

    private URI endpoint(Function<Discovery, @Nullable URI> which) {
        try {
            return Optional.ofNullable(which.apply(provider.discovery().join()))
                    .orElseThrow(() -> new BadSetting("The discovery document has no endpoints for signing in"));
        } catch (CompletionException | BadSetting e) {
            throw ApiException.unavailable("The identity provider", e);
        }
    }
}
