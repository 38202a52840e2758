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

/** Resolves the name in {@code [voice:"x"]} to a voice of one SSML dialect. */
final class VoiceResolver {

    private static final Pattern ALEXA_NAME = Pattern.compile("\\p{L}++");
    private static final Pattern NAME_WITH_LOCALE = Pattern.compile("[a-z]{2,3}-[A-Za-z]{2,4}-[\\w:-]++");
    private static final Properties GOOGLE_EQUIVALENTS = load("google-voices.properties");

    private final SsmlDialect dialect;
    private final Map<String, SpeechVoice> authored;

    VoiceResolver(SsmlDialect dialect, Map<String, SpeechVoice> authored) {
        this.dialect = dialect;
        this.authored = authored;
    }

    /**
     * Returns the named voice. The result is empty for the device's default voice, and for a name that is not valid for
     * this vendor.
     */
    Optional<SpeechVoice> named(String name) {
        return Optional.ofNullable(authored.get(name))
                .or(() -> validVendorName(name).map(found -> new SpeechVoice(found, null, null, null, null)));
    }

    String vendorName(String name) {
        return dialect == SsmlDialect.GOOGLE
                ? GOOGLE_EQUIVALENTS.getProperty(name.toLowerCase(Locale.ROOT), name)
                : name;
    }

    private Optional<String> validVendorName(String name) {
        if (dialect != SsmlDialect.ALEXA) {
            return Optional.of(vendorName(name)).filter(NAME_WITH_LOCALE.asMatchPredicate());
        }
        return Optional.of(name.toLowerCase(Locale.ROOT))
                .filter(lower ->
                        !lower.equals("device") && ALEXA_NAME.matcher(lower).matches())
                .map(lower -> Character.toUpperCase(lower.charAt(0)) + lower.substring(1));
    }

    private static Properties load(String resource) {
        try (InputStream in = Objects.requireNonNull(VoiceResolver.class.getResourceAsStream(resource), resource)) {
            Properties names = new Properties();
            names.load(in);
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
