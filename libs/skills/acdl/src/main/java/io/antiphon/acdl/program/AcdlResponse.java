package io.antiphon.acdl.program;

import io.antiphon.apla.AplaDocument;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** An ACDL response: APLA documents to speak, and optional APL documents to display. */
public record AcdlResponse(
        List<Localized<Document<AplaDocument>>> speech, List<Localized<Document<JsonNode>>> displays) {

    /**
     * One APLA or APL document.
     *
     * @param name the name of the document's folder or file
     */
    public record Document<T>(String name, String path, T content) {}

    /** The skill-level responses, which a skill defines once for all its dialogs. */
    public enum Role {
        WELCOME("Welcome"),
        OUT_OF_DOMAIN("OutOfDomain"),
        BYE("Bye"),
        REQMORE("RequestMore"),
        PROVIDE_HELP("ProvideHelp"),
        THANK_YOU("ThankYou"),
        YOU_ARE_WELCOME("YouAreWelcome"),
        NOTIFY_FAILURE("NotifyFailure");

        private final String prompt;

        Role(String prompt) {
            this.prompt = prompt;
        }

        /** Returns the name of this role's field in {@code SkillLevelResponses}. */
        public String field() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Returns the name of the prompt that is used for this role unless the skill names another. */
        public String prompt() {
            return "AlexaConversations" + prompt;
        }
    }

    public AcdlResponse merge(AcdlResponse other) {
        return new AcdlResponse(
                Stream.concat(speech.stream(), other.speech.stream()).distinct().toList(),
                Stream.concat(displays.stream(), other.displays.stream())
                        .distinct()
                        .toList());
    }

    public AcdlResponse restrictTo(Set<Locale> locales) {
        return new AcdlResponse(Localized.restrictTo(locales, speech), Localized.restrictTo(locales, displays));
    }
}
