package io.antiphon.skillpackage.manifest;

import static io.antiphon.skillpackage.TestPackages.MODEL;
import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.TestPackages;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkillManifestTest {

    private static PackageReadResult read(String manifest) {
        return TestPackages.read(Map.of("skill.json", manifest, "models/en.json", MODEL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "{\"manifest\": %s}", "{\"skillManifest\": %s}"})
    void manifestReadsAlikeInEveryWrapper(String wrapper) {
        PackageReadResult result = read(wrapper.formatted("""
                {"publishingInformation": {"category": "TRAVEL", "locales": {"en-UK": {"name": "Ferry"}, "en-US": {}}},
                 "apis": {"custom": {"interfaces": [{"type": "AUDIO_PLAYER"}], "tasks": []}, "householdList": {}},
                 "permissions": [{"name": "alexa::household:lists:read"}],
                 "events": {"subscriptions": [{"eventName": "SKILL_ENABLED"}],
                            "publications": [{"eventName": "AMAZON.WeatherAlert.Activated"}]}}
                """));

        assertThat(result.skill().manifest())
                .isEqualTo(new SkillManifest(
                        Set.of(Locale.UK, Locale.US),
                        Map.of(Locale.UK, "Ferry"),
                        Set.of("alexa::household:lists:read"),
                        Set.of("SKILL_ENABLED"),
                        Set.of("AMAZON.WeatherAlert.Activated"),
                        Set.of("AUDIO_PLAYER"),
                        SkillManifest.SessionStarter.UNSTATED));
        assertFindings(result, "2 warning \"AUDIO_PLAYER\" needs a device");
    }

    @Test
    void unsupportedAndMisspeltPartsWarn() {
        PackageReadResult result = read("""
                {"manifest": {
                  "publishingInformation": {"locales": {"string": {},
                                                        "fr-FR": {}}},
                  "apis": {"smartHome": {},
                           "custom": {"tasks": [{"name": "Book"}],
                                      "dialogManagement": {"dialogManagers": [{"type": "AMAZON.Conversations"}]}}},
                  "permissions": [{"name": "alexa:household:lists:read"}],
                  "evnts": {}}}
                """);

        assertFindings(
                result,
                "2 warning \"string\" is not a locale",
                "3 warning \"fr-FR\" has no interaction model",
                "4 warning smart home",
                "6 warning has no dialogs in ACDL",
                "7 warning Did you mean \"alexa::household:lists:read\"?",
                "8 warning Did you mean \"events\"?");
    }

    @Test
    void wrongShapesAreErrors() {
        assertFindings(read("{\"manifest\": {\n\"permissions\": {}}}"), "2 error \"permissions\" must be a list");
        assertFindings(read("{\"manifest\": null}"), "1 error \"manifest\" must be an object");
        assertFindings(read("{\"title\": \"Ferry\"}"), "1 error not a skill manifest");
    }

    @Test
    void findingWithoutALineShowsNone() {
        assertThat(new Finding(Severity.WARNING, "my-skill", 0, "It is odd.", "Mend it."))
                .hasToString("my-skill: warning: It is odd. Mend it.");
    }
}
