package io.antiphon.acdl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.acdl.AcdlTestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Tests the five dialogs of Amazon's Pet Match tutorial, and conversations that its samples do not show. */
class PetMatchTest {

    private static final AcdlEngine ENGINE = AcdlTestConversation.engine(
            AcdlTestProject.of("""
                    type Dog { optional size size, optional temperament temperament, optional energy energy }
                    bySize = utterances<Dog>(["I want a {size} dog"])
                    bySizeAndTemperament = utterances<Dog>(["I want a {size} {temperament} dog", "I want a {temperament} {size} dog"])
                    bySizeAndEnergy = utterances<Dog>(["I want a {size} {energy} dog", "I want a {energy} {size} dog"])
                    byTemperamentAndEnergy = utterances<Dog>(["I want a {temperament} {energy} dog", "I want a {energy} {temperament} dog"])
                    byAll = utterances<Dog>(["I want a {size} {temperament} {energy} dog", "I want a {size} {energy} {temperament} dog"])
                    aSize = utterances<Dog>(["{size}"])
                    aTemperament = utterances<Dog>(["{temperament}"])
                    anEnergy = utterances<Dog>(["{energy}"])
                    action Dog getRecommendation(size size, temperament temperament, energy energy)
                    a = getRecommendation.arguments
                    dialog Dog Ask(Response prompt, Argument argument, Event<Dog> answer) {
                      sample { response(prompt, Request {arguments = [argument]}) expect(Inform, answer) }
                    }
                    dialog Nothing Recommend(size s, temperament t, energy e) {
                      sample { getRecommendation(s, t, e) response(recommendation, Notify {actionName = getRecommendation}) }
                    }
                    dialog PetMatch {
                      sample { d = expect(Invoke, bySizeAndTemperament) Recommend(d.size, d.temperament, Ask(whatEnergy, a.energy, anEnergy).energy) }
                      sample { d = expect(Invoke, bySizeAndEnergy) Recommend(d.size, Ask(whatTemperament, a.temperament, aTemperament).temperament, d.energy) }
                      sample { d = expect(Invoke, byTemperamentAndEnergy) Recommend(Ask(whatSize, a.size, aSize).size, d.temperament, d.energy) }
                      sample { d = expect(Invoke, byAll) Recommend(d.size, d.temperament, d.energy) }
                      sample {
                        d = expect(Invoke, bySize)
                        e = Ask(whatEnergy, a.energy, anEnergy)
                        Recommend(d.size, Ask(whatTemperament, a.temperament, aTemperament).temperament, e.energy)
                      }
                    }
                    """)
                    .types(
                            "size: tiny, small, medium, large/giant\ntemperament: family, guard\nenergy: low/low energy, medium/medium energy, high/high energy")
                    .prompts(
                            "whatSize: Size?\nwhatEnergy: Energy?\nwhatTemperament: Family or guard?\nrecommendation: A chihuahua."));

    @ParameterizedTest
    @ValueSource(strings = {"""
            I want a large family dog. > Energy?
            Low > getRecommendation(energy=low, size=large, temperament=family) A chihuahua.""", """
            I want a large dog with high energy. > Family or guard?
            Family > getRecommendation(energy=high, size=large, temperament=family) A chihuahua.""", """
            I want a family dog with high energy. > Size?
            Large > getRecommendation(energy=high, size=large, temperament=family) A chihuahua.""", """
            I want a large high energy guard dog. > getRecommendation(energy=high, size=large, temperament=guard) A chihuahua.""", """
            I want a large dog. > Energy?
            Low > Family or guard?
            Guard. > getRecommendation(energy=low, size=large, temperament=guard) A chihuahua."""})
    void followsTheSamples(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            I want a guard dog > Energy?
            medium > Size?
            medium > getRecommendation(energy=medium, size=medium, temperament=guard) A chihuahua.""", """
            I want a small dog > Energy?
            a high energy family one > getRecommendation(energy=high, size=small, temperament=family) A chihuahua.""", """
            I want a small dog > Energy?
            guard > Energy?
            actually make it large > Energy?
            low > getRecommendation(energy=low, size=large, temperament=guard) A chihuahua.
            what about a tiny one > getRecommendation(energy=low, size=tiny, temperament=guard) A chihuahua."""})
    void goesBeyondTheSamples(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @Test
    void apiGetsTheUsersWordsAndWhatTheyStandFor() {
        AcdlTestConversation acdlTestConversation =
                new AcdlTestConversation(ENGINE).plays("I want a giant low guard dog > ...");

        JsonNode request =
                acdlTestConversation.calls.getFirst().toEvent().payload().path("apiRequest");
        assertThat(request.path("name").asString()).isEqualTo("test.getRecommendation");
        assertThat(request.at("/arguments/size").asString()).isEqualTo("giant");
        assertThat(request.at("/slots/size/type").asString()).isEqualTo("Simple");
        assertThat(request.at("/slots/size/resolutions/resolutionsPerAuthority/0/values/0/value/name")
                        .asString())
                .isEqualTo("large");
    }
}
