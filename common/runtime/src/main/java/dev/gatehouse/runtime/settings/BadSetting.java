package dev.gatehouse.runtime.settings;

import static java.util.Objects.requireNonNull;

/** A failure that the operator can mend. The message names the setting, holds no secret, and has no final full stop. */
public final class BadSetting extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadSetting(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
