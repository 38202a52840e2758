package io.antiphon.speechmarkdown;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;

/** Finds what {@code [voice:"x"]} means in one dialect. */
final class Voices {

    private static final Pattern ALEXA_NAME = Pattern.compile("\\p{L}++");
    private static final Pattern NAME_WITH_LOCALE = Pattern.compile("[a-z]{2,3}-[A-Za-z]{2,4}-[\\w:-]++");
    private static final Properties GOOGLE_STAND_INS = load("google-voices.properties");

    private final SsmlDialect dialect;
    private final Map<String, Voice> authored;

    Voices(SsmlDialect dialect, Map<String, Voice> authored) {
        this.dialect = dialect;
        this.authored = authored;
    }

    /** Empty for the device's own voice, and for a name that cannot be one of this vendor's. */
    Optional<Voice> named(String name) {
        return Optional.ofNullable(authored.get(name))
                .or(() -> vendors(name).map(found -> new Voice(found, null, null, null, null)));
    }

    String vendorName(String name) {
        return dialect == SsmlDialect.GOOGLE ? GOOGLE_STAND_INS.getProperty(name.toLowerCase(Locale.ROOT), name) : name;
    }

    private Optional<String> vendors(String name) {
        if (dialect != SsmlDialect.ALEXA) {
            return Optional.of(vendorName(name)).filter(NAME_WITH_LOCALE.asMatchPredicate());
        }
        return Optional.of(name.toLowerCase(Locale.ROOT))
                .filter(lower ->
                        !lower.equals("device") && ALEXA_NAME.matcher(lower).matches())
                .map(lower -> Character.toUpperCase(lower.charAt(0)) + lower.substring(1));
    }

    private static Properties load(String resource) {
        try (InputStream in = Objects.requireNonNull(Voices.class.getResourceAsStream(resource), resource)) {
            Properties names = new Properties();
            names.load(in);
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
