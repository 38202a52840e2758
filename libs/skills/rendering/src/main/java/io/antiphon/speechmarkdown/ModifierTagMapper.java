package io.antiphon.speechmarkdown;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts the modifiers of one span to SSML tags. If two modifiers set the same attribute, the last one is used. */
final class ModifierTagMapper {

    private static final Set<String> KEYS = Set.of(
            "address",
            "bleep",
            "cardinal",
            "characters",
            "chars",
            "date",
            "defaults",
            "digits",
            "disappointed",
            "dj",
            "drc",
            "emphasis",
            "excited",
            "expletive",
            "fraction",
            "interjection",
            "ipa",
            "lang",
            "newscaster",
            "number",
            "ordinal",
            "phone",
            "pitch",
            "rate",
            "role",
            "style",
            "sub",
            "telephone",
            "timbre",
            "time",
            "unit",
            "voice",
            "vol",
            "volume",
            "whisper");

    private static final String AMOUNT = "[+-]?[0-9]++(?:\\.[0-9]++)?+";
    private static final Pattern RATE = Pattern.compile("(x-)?(slow|fast)|medium|" + AMOUNT + "%");
    private static final Pattern PITCH = Pattern.compile("(x-)?(low|high)|medium|" + AMOUNT + "(%|st|Hz)");
    private static final Pattern VOLUME = Pattern.compile("(x-)?(soft|loud)|medium|silent|" + AMOUNT + "(dB|%)");
    private static final Pattern LEVEL = Pattern.compile("strong|moderate|reduced|none");
    private static final Pattern INTENSITY = Pattern.compile("low|medium|high");
    private static final Pattern STRENGTH = Pattern.compile("(x-)?(weak|strong)|medium|none");
    private static final Pattern DURATION = Pattern.compile(SpeechMarkdownSyntax.DURATION);
    private static final Pattern ONLY_ON_A_24_HOUR_CLOCK = Pattern.compile("(00?|1[3-9]|2[0-4])[:.]");

    private static final List<String> OUTERMOST_FIRST = List.of(
            "voice",
            "lang",
            "amazon:domain",
            "amazon:emotion",
            "emphasis",
            "say-as",
            "prosody",
            "amazon:effect",
            "sub",
            "phoneme");

    /** W3C SSML allows only text inside say-as, so prosody must be outside it. */
    private static final List<String> STANDARD_OUTERMOST_FIRST =
            List.of("voice", "lang", "prosody", "emphasis", "sub", "phoneme", "say-as");

    private final SsmlDialect dialect;
    private final VoiceResolver voices;
    private final Map<String, SpeechToken.Tag> tags = new HashMap<>();

    ModifierTagMapper(SsmlDialect dialect, VoiceResolver voices) {
        this.dialect = dialect;
        this.voices = voices;
    }

    static boolean isKnown(SpeechModifier modifier) {
        return KEYS.contains(modifier.key());
    }

    static SpeechToken.Tag pause(String length) {
        if (DURATION.matcher(length).matches()) {
            return SpeechToken.Tag.of("break", "time", length);
        }
        return SpeechToken.Tag.of(
                "break", "strength", validValue(STRENGTH, length).orElse("medium"));
    }

    List<SpeechToken.Tag> toTags(SpeechVoice voice) {
        apply(voice);
        return inNestingOrder();
    }

    /** Applies the voice first, so that the span's own rate, pitch, volume and language override those of the voice. */
    List<SpeechToken.Tag> toTags(List<SpeechModifier> modifiers, String firstText) {
        modifiers.stream()
                .filter(modifier -> modifier.key().equals("voice"))
                .reduce((first, last) -> last)
                .flatMap(modifier -> voices.named(modifier.value()))
                .ifPresent(this::apply);
        modifiers.forEach(modifier -> apply(modifier, firstText));
        return inNestingOrder();
    }

    private List<SpeechToken.Tag> inNestingOrder() {
        List<String> order = dialect == SsmlDialect.STANDARD ? STANDARD_OUTERMOST_FIRST : OUTERMOST_FIRST;
        return order.stream()
                .flatMap(name -> Optional.ofNullable(tags.get(name)).stream())
                .toList();
    }

    private void apply(SpeechVoice voice) {
        set("voice", "name", voice.name() == null ? null : voices.vendorName(voice.name()));
        set("lang", "xml:lang", voice.lang());
        set("prosody", "rate", voice.rate());
        set("prosody", "pitch", voice.pitch());
        set("prosody", "volume", voice.volume());
    }

    private void apply(SpeechModifier modifier, String text) {
        switch (modifier.key()) {
            case "address", "expletive", "fraction", "interjection", "ordinal", "unit" -> sayAs(modifier.key(), "");
            case "bleep" -> sayAs("expletive", "");
            case "cardinal", "number" -> sayAs("number", "");
            case "characters", "chars", "digits" -> sayAs("characters", "");
            case "phone", "telephone" -> sayAs("telephone", dialect == SsmlDialect.ALEXA ? "" : modifier.value());
            case "date" -> sayAs("date", modifier.valueOr("ymd"));
            case "time" ->
                sayAs(
                        "time",
                        modifier.valueOr(ONLY_ON_A_24_HOUR_CLOCK.matcher(text).lookingAt() ? "hms24" : "hms12"));
            case "emphasis" ->
                validValue(LEVEL, modifier.valueOr("moderate")).ifPresent(level -> set("emphasis", "level", level));
            case "rate" -> prosody("rate", RATE, modifier);
            case "pitch" -> prosody("pitch", PITCH, modifier);
            case "vol", "volume" -> prosody("volume", VOLUME, modifier);
            case "lang" -> set("lang", "xml:lang", modifier.value());
            case "sub" -> set("sub", "alias", modifier.value());
            case "ipa" -> phoneme(modifier.value());
            case "whisper" -> whisper();
            case "dj" -> set("amazon:domain", "name", "music");
            case "newscaster" -> set("amazon:domain", "name", "news");
            case "excited", "disappointed" ->
                validValue(INTENSITY, modifier.valueOr("medium")).ifPresent(intensity -> {
                    set("amazon:emotion", "name", modifier.key());
                    set("amazon:emotion", "intensity", intensity);
                });
            default -> {}
        }
    }

    private void sayAs(String kind, String format) {
        tags.put("say-as", SpeechToken.Tag.of("say-as", "interpret-as", kind));
        set("say-as", "format", format);
    }

    private void prosody(String attribute, Pattern values, SpeechModifier modifier) {
        validValue(values, modifier.valueOr("medium")).ifPresent(value -> set("prosody", attribute, value));
    }

    private void phoneme(String sounds) {
        if (!sounds.isBlank()) {
            set("phoneme", "alphabet", "ipa");
            set("phoneme", "ph", sounds);
        }
    }

    private void whisper() {
        if (dialect == SsmlDialect.ALEXA) {
            set("amazon:effect", "name", "whispered");
        } else {
            set("prosody", "volume", "x-soft");
            set("prosody", "rate", "slow");
        }
    }

    private void set(String tag, String attribute, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            tags.put(
                    tag,
                    tags.getOrDefault(tag, new SpeechToken.Tag(tag, Map.of())).with(attribute, value));
        }
    }

    /** Returns the value only if it is valid, because a platform rejects the whole response for one invalid value. */
    private static Optional<String> validValue(Pattern values, String value) {
        return Optional.of(value)
                .filter(values.asMatchPredicate())
                .or(() -> Optional.of(value.toLowerCase(Locale.ROOT)).filter(values.asMatchPredicate()));
    }
}
