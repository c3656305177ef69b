package dev.gatehouse.runtime.settings;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.Causes;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** Words a failure for an operator. */
public final class Failures {
    private Failures() {}

    /** Returns the cause as part of a sentence. The JDK leaves many network failures without a message. */
    public static String inBrief(Throwable failure) {
        if (isAny(failure, UnknownHostException.class, UnresolvedAddressException.class)) {
            return "the host name does not resolve";
        }
        if (isAny(failure, TimeoutException.class, SocketTimeoutException.class, HttpTimeoutException.class)) {
            return "no answer came in time";
        }
        if (isAny(failure, ConnectException.class)) {
            return "the connection was refused";
        }
        Throwable root = Causes.root(failure);
        if (root instanceof NoSuchFileException || root instanceof AccessDeniedException) {
            return root.getMessage() + " is missing or may not be read";
        }
        // JAAS puts a whole stack trace into its message.
        return requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
                .replaceFirst("(?s)\\R\tat .*", "")
                .replaceAll("(\\w+\\.)+\\w+Exception: ", "")
                .replaceAll("\\s+", " ")
                .replaceFirst("[. ]+$", "");
    }

    private static boolean isAny(Throwable failure, Class<?>... types) {
        return Causes.of(failure, Throwable.class)
                .anyMatch(cause -> Stream.of(types).anyMatch(type -> type.isInstance(cause)));
    }
}
