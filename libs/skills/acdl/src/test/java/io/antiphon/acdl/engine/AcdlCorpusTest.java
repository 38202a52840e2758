package io.antiphon.acdl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.acdl.AcdlCompiler;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.testing.Corpus;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AcdlCorpusTest {

    @Test
    void weatherBotConverses() throws IOException {
        new AcdlTestConversation(AcdlTestConversation.engine(files("alexa--ask-toolkit-for-vscode"), Locale.US))
                .answering(
                        "getWeather",
                        given -> "{'cityName': %s, 'highTemp': 70, 'lowTemp': 50}".formatted(given.get("cityName")))
                .plays("""
                        open my weather bot                   > Welcome...
                        how is weather                        > ...city...
                        Seattle                               > ...date...
                        tomorrow                              > getWeather(cityName=Seattle, date=2026-06-11) In Seattle...70...50...
                        what about Portland                   > getWeather(cityName=Portland, date=2026-06-11) In Portland...
                        and on Friday?                        > getWeather(cityName=Portland, date=2026-06-12) In Portland...
                        what's the weather today in San Diego > getWeather(cityName=San Diego, date=2026-06-10) In San Diego...
                        play some jazz                        > Sorry...
                        stop                                  > ... END""");
    }

    @Test
    void volunteerIsBookedOnce() throws IOException {
        volunteers().plays("""
                I need a volunteer       > ...service...
                a guide dog              > when...
                tomorrow at ten a m      > ...how long...
                one hour                 > APIValidateArgsOnce(date=2026-06-11, duration=PT1H, service=guide dog, time=10:00) Ok Noted. Is that ok?
                no, make it two hours    > APIValidateArgsOnce(date=2026-06-11, duration=PT2H, service=guide dog, time=10:00) Ok Noted. Is that ok?
                let's do it              > APIRequestVolunteer() ... Noted. Thank you.""");
    }

    @Test
    void volunteerIsDeclinedAsInTheOtherSample() throws IOException {
        volunteers().plays("""
                get me a volunteer tomorrow at 7 pm for braille for one hour > APIValidateArgsOnce(date=2026-06-11, duration=PT1H, service=typhlotechnics, time=19:00) ...
                nopes > Ok. END""");
    }

    @Test
    void volunteerIsBookedForMoreDaysThanAnySampleHas() throws IOException {
        volunteers()
                .answering("APIRequestVolunteer", given -> "{'status': 1, 'message': 'Nobody is free.'}")
                .plays("""
                I need a volunteer for sports every Monday > at what time...
                at 5 pm                         > ...how long...
                two hours                       > since...
                tomorrow                        > until...
                August 1st                      > APIAddDow(dow=...onday, duration=PT2H, time=17:00) ...another day?
                yes                             > what day of the week?
                Tuesday                         > at what time...
                6 pm                            > ...how long...
                one hour                        > APIAddDow(dow=...uesday, duration=PT1H, time=18:00) ...another day?
                yes                             > what day of the week?
                Friday at 9 am for three hours  > APIAddDow(dow=...riday, duration=PT3H, time=09:00) ...another day?
                no                              > APIValidateArgsRecurring(dow=...onday, duration=PT2H, service=sports assistance, since=2026-06-11, time=17:00, until=2026-08-01) Ok Noted. Is that ok?
                yes                             > APIRequestVolunteer() I'm sorry... Nobody is free.""");
    }

    @Test
    void projectWithoutItsLibrariesNamesThem() throws IOException {
        SkillFiles files = files("prachibhav--Weather-bot-along-with-Feedback-Elicitation");
        var findings = new FindingCollector();

        assertThat(AcdlCompiler.compile(files, SkillPackageReader.read(files).skill(), findings))
                .isEmpty();
        assertThat(findings.sorted())
                .map(Finding::toString)
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains(
                                        "library \"com.amazon.alexa.skill.components.feedback_elicitation\" is missing"),
                        second -> assertThat(second)
                                .contains("library \"com.alexa.reusable.component.inSkillPurchase\" is missing"));
    }

    private static AcdlTestConversation volunteers() throws IOException {
        var acdlTestConversation = new AcdlTestConversation(
                AcdlTestConversation.engine(files("fer-martin--elevenvolunteersacdl"), Locale.US));
        Stream.of("APIValidateArgsOnce", "APIValidateArgsRecurring", "APIAddDow", "APIRequestVolunteer")
                .forEach(api -> acdlTestConversation.answering(api, given -> "{'status': 0, 'message': 'Noted.'}"));
        return acdlTestConversation;
    }

    private static SkillFiles files(String project) throws IOException {
        return SkillFiles.fromPath(Corpus.folder("acdl").resolve(project), PackageLimits.DEFAULTS);
    }
}
