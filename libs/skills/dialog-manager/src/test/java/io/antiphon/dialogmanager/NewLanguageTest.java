package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.builtintypes.ValueMention;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Device;
import io.antiphon.locales.LanguageFolder;
import io.antiphon.locales.Locales;
import io.antiphon.proactiveevents.ProactiveEventSchemaLoader;
import io.antiphon.replies.ReplyDraft;
import io.antiphon.replies.ReplyRenderingContext;
import io.antiphon.replies.ReplyViewCatalog;
import io.antiphon.replies.ReplyViewHistory;
import io.antiphon.templates.TemplateVariables;
import io.antiphon.understanding.LanguageUnderstander;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Shows that a folder of resources is all that a new language needs. The folder is {@code antiphon/languages/vo} in
 * this module's test resources. The test is here because this module depends on the libraries that read the folders.
 */
class NewLanguageTest {

    private static final Locale MADE_UP = Locale.of("vo");
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2030-01-02T12:00Z");

    @Test
    void folderIsFoundWithItsMainCountry() {
        assertThat(LanguageFolder.all()).extracting(LanguageFolder::name).contains("vo", "en");
        assertThat(Locales.closest(Set.of(Locale.of("vo", "AT"), Locale.of("vo", "CH")), MADE_UP))
                .contains(Locale.of("vo", "CH"));
    }

    @Test
    void promptsComeFromTheFolderAndOtherwiseFromEnglish() {
        assertThat(new DialogTexts(MADE_UP).text("sure")).isEqualTo("Zib zob?");
        assertThat(new DialogTexts(MADE_UP).text("stopped")).isEqualTo("Stopped.");
    }

    @Test
    void standardIntentsAndWordListsAreUnderstood() {
        assertThat(LanguageUnderstander.yesOrNo("zib zapa", MADE_UP)).isEqualTo(Confirmation.CONFIRMED);
        assertThat(LanguageUnderstander.yesOrNo("zob", MADE_UP)).isEqualTo(Confirmation.DENIED);
    }

    @Test
    void grammarParsesNumbers() {
        assertThat(BuiltInValueFinder.of(MADE_UP).find("zumba", Set.of(BuiltInType.NUMBER), NOW))
                .extracting(ValueMention::value)
                .containsExactly("12");
    }

    @Test
    void notificationsAreTranslated() {
        assertThat(ProactiveEventSchemaLoader.genericSchema()
                        .renderSentence(JsonNodeFactory.instance.objectNode(), "Café", MADE_UP, NOW))
                .isEqualTo("Zuna Café.");
    }

    @Test
    void defaultRepliesAreTranslated() {
        var audience = new ReplyRenderingContext(MADE_UP, "rest", Device.PLAIN, NOW);
        var draft = new ReplyDraft(new ReplyViewCatalog.Builder().build(), audience, new NoHistory());

        assertThat(draft.text("welcome", TemplateVariables.NONE)).isEqualTo("Zalo!");
    }

    private static final class NoHistory implements ReplyViewHistory {
        @Override
        public int lastVariant(String place) {
            return -1;
        }

        @Override
        public void recordVariant(String place, int variant) {}

        @Override
        public int consecutiveUses(String view) {
            return 1;
        }

        @Override
        public String voice() {
            return "";
        }

        @Override
        public void useVoice(String name) {}
    }
}
