package dev.gatehouse.gateway.webhook;

import dev.gatehouse.contract.text.InvalidValue;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A receiver of webhooks, as the operator declared it in the variables {@code GATEHOUSE_WEBHOOKS_<NAME>_*}. */
public record Endpoint(String name, URI url, Signer signer, EventFilter events, Duration maxAge) {
    /* A day less than the default retention, so that the events behind one that is given up are still in Kafka. */
    private static final Duration DEFAULT_MAX_AGE = Duration.ofDays(6);
    private static final String PREFIX = "GATEHOUSE_WEBHOOKS_";
    private static final Pattern VARIABLE =
            Pattern.compile(PREFIX + "([A-Z0-9]+(?:_[A-Z0-9]+)*)_(?:URL|SECRET|EVENTS|MAX_AGE_HOURS)");

    /** Reads the variables directly, because a {@code @ConfigMapping} cannot tell where a name with underscores ends.
     * A {@link BadSetting} names the variable and never its value, because a URL can hold a secret too. */
    public static List<Endpoint> allIn(Map<String, String> environment) {
        Environment all = new Environment(environment);
        return environment.keySet().stream()
                .filter(variable -> variable.startsWith(PREFIX))
                .filter(variable -> VARIABLE.matcher(variable).matches() || !all.isServiceLink(variable))
                .map(Endpoint::nameIn)
                .distinct()
                .sorted()
                .map(name -> new Endpoint(
                        name.toLowerCase(Locale.ROOT).replace('_', '-'),
                        read(environment, PREFIX + name + "_URL", Endpoint::url),
                        read(environment, PREFIX + name + "_SECRET", Signer::parse),
                        read(environment, PREFIX + name + "_EVENTS", EventFilter::parse),
                        read(environment, PREFIX + name + "_MAX_AGE_HOURS", Endpoint::parseMaxAge)))
                .toList();
    }

    public String consumerGroup() {
        return "gatehouse-webhook-" + name;
    }

    @Override
    public String toString() {
        return name;
    }

    private static String nameIn(String variable) {
        Matcher parts = VARIABLE.matcher(variable);
        if (!parts.matches()) {
            throw new BadSetting(variable + " must be " + PREFIX
                    + "<NAME>_URL, _SECRET, _EVENTS or _MAX_AGE_HOURS, with a name of capitals and digits");
        }
        return parts.group(1);
    }

    private static <T> T read(Map<String, String> environment, String variable, Function<String, T> parser) {
        try {
            return parser.apply(environment.getOrDefault(variable, "").strip());
        } catch (InvalidValue e) {
            throw new BadSetting(variable + " " + e.getMessage());
        }
    }

    private static Duration parseMaxAge(String hours) {
        if (hours.isEmpty()) {
            return DEFAULT_MAX_AGE;
        }
        if (!hours.matches("[1-9]\\d{0,5}")) {
            throw new InvalidValue("must be a whole number from 1 to 999999");
        }
        return Duration.ofHours(Long.parseLong(hours));
    }

    private static URI url(String text) {
        try {
            URI url = new URI(text);
            if (text.matches("https?://.*")
                    && url.getHost() != null
                    && url.getPort() <= 65_535
                    && url.getRawUserInfo() == null) {
                return url;
            }
        } catch (URISyntaxException e) {
            // Refused below.
        }
        throw new InvalidValue("must be an http or https URL with a host name, and without a user or password");
    }
}
