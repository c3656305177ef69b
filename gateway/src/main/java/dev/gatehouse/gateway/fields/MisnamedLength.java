package dev.gatehouse.gateway.fields;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.runtime.input.FieldNames;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches the fields of one ban for a length under an unknown name. Ignoring that would make the ban permanent. */
final class MisnamedLength implements Consumer<SentField> {
    private static final Pattern LENGTH = Pattern.compile(
            "\\w*(duration|expir|until)\\w*|(ban)?(ttl|length|seconds|minutes|hours|days|weeks|months|ends?(at|date|time)?)");
    /* The portal API's duration of 0 gives a ban no end, so it does not make up for a misnamed one. */
    private static final Pattern ZERO = Pattern.compile("[-+]?[0.]++([eE].*)?");

    private final KnownFields body;
    private @Nullable SentField misnamed;
    private boolean hasKnownLength;

    MisnamedLength(KnownFields body) {
        this.body = body;
    }

    @Override
    public void accept(SentField sent) {
        String name = FieldNames.bare(sent.shortName());
        String value = sent.value().strip();
        if (name.equals("permanent") ? value.equalsIgnoreCase("false") : !value.isEmpty() && isLength(name)) {
            if (sent.isKnown()) {
                hasKnownLength |= !ZERO.matcher(value).matches();
            } else if (misnamed == null) {
                misnamed = sent;
            }
        }
    }

    void requireNone() {
        if (misnamed != null && !hasKnownLength) {
            List<String> lengths = body.fields().stream()
                    .map(KnownFields.Field::name)
                    .filter(name -> isLength(FieldNames.bare(name)))
                    .toList();
            throw ApiException.invalidField(
                    misnamed.label(),
                    lengths.isEmpty()
                            ? "is not a field of this route, whose bans are permanent. Use /channels/{cid}/bans/create for one that ends"
                            : "does not give a ban's length here. Send one of these in the body: "
                                    + String.join(", ", lengths));
        }
    }

    private static boolean isLength(String bareName) {
        return LENGTH.matcher(bareName).matches();
    }
}
