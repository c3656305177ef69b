package dev.gatehouse.workspace.naming;

import com.ibm.icu.text.Transliterator;
import dev.gatehouse.contract.text.Text;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Locale;

/** Makes URL-safe ASCII from a name. The bean is created at start-up, because ICU is slow to load its rules. */
@Singleton
@Startup
public class Slugs {
    private static final int MAX_LENGTH = 48;

    private final Transliterator toAscii = Transliterator.getInstance("Latin-ASCII");

    /** Returns a slug that is never empty. It may not be unique, so the caller adds a suffix if it is taken. */
    public synchronized String of(Name name) {
        String hyphenated = toAscii.transliterate(Name.fold(name.text()))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String slug = Text.cut(hyphenated, MAX_LENGTH).replaceAll("^-|-$", "");
        return slug.isEmpty() ? "workspace" : slug;
    }
}
