package io.antiphon.acdl;

import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.ResponseWithPayload;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Warns about ACDL that compiles but would work badly in a conversation, such as an unreachable sample or a missing
 * translation.
 */
record ProgramLinter(AcdlProgram program, FindingCollector findings) {

    void check(String firstFile, List<Locale> locales) {
        List<Localized<ProgramStep.Fork.Option>> starts = ((ProgramStep.Fork) program.step(0)).options();
        if (starts.isEmpty()) {
            findings.warn(
                    firstFile,
                    1,
                    "There is no dialog that users can start.",
                    "Write a dialog without parameters, whose samples begin with expect(Invoke, …).");
        }
        starts.forEach(start -> checkStart(start.value()));
        Set<ActionParameter> asked = program.steps().stream()
                .flatMap(step -> step instanceof ProgramStep.Ask ask ? ask.parameters().stream() : Stream.empty())
                .collect(Collectors.toSet());
        program.steps().forEach(step -> {
            if (step instanceof ProgramStep.Call call) {
                checkPrompts(call, asked);
            }
        });
        for (Locale locale : locales) {
            starts.stream()
                    .filter(start -> start.isFor(locale))
                    .forEach(start -> checkLocale(start.value().first(), locale));
        }
    }

    private void checkStart(ProgramStep.Fork.Option sample) {
        int at = sample.first();
        while (program.step(at) instanceof ProgramStep.Fork fork) {
            at = fork.options().getFirst().value().first();
        }
        if (!(program.step(at) instanceof ProgramStep.Expect expect && expect.act() == ProgramStep.Expect.Act.INVOKE)) {
            findings.add(sample.at()
                    .warning(
                            "No conversation can reach this sample.",
                            "Begin the sample with expect(Invoke, …), or call its dialog from another dialog."));
        }
    }

    private void checkPrompts(ProgramStep.Call call, Set<ActionParameter> asked) {
        call.arguments().forEach((name, term) -> {
            if (term instanceof RuntimeTerm.UserValue userValue
                    && !asked.contains(userValue.parameter())
                    && !program.shape(userValue.parameter()).optional()
                    && mayBeLeftOut(userValue)) {
                findings.add(call.at()
                        .warning(
                                "No sample asks for %s, so a user who leaves it out gets a default question."
                                        .formatted(userValue.parameter().label()),
                                "Add a prompt for the argument with ensure()."));
            }
        });
    }

    /** Returns whether some utterance of the events that supply this value lacks the slot. */
    private boolean mayBeLeftOut(RuntimeTerm.UserValue userValue) {
        return program.bindings().entrySet().stream()
                .filter(binding -> binding.getValue().contains(userValue))
                .map(Map.Entry::getKey)
                .anyMatch(eventSlot -> ((ProgramStep.Expect) program.step(eventSlot.step()))
                        .event().samples().stream()
                                .anyMatch(sample -> !sample.value().slots().contains(eventSlot.field())));
    }

    /**
     * Checks that every step of one sample has utterances and prompts for the locale. Samples of called dialogs are
     * skipped if they are for other locales.
     */
    private void checkLocale(int first, Locale locale) {
        var reached = new TreeSet<>(List.of(first));
        for (Integer at = first; at != null; at = reached.higher(at)) {
            switch (program.step(at)) {
                case ProgramStep.Expect expect
                when expect.event().samples(locale).isEmpty() ->
                    warnOfMissingLocale(expect.at(), "event has no utterances", locale);
                case ProgramStep.Say say -> checkLocale(List.of(say.prompt()), locale);
                case ProgramStep.Ask ask -> checkLocale(ask.prompts(), locale);
                case ProgramStep.Confirm confirm -> checkLocale(confirm.prompts(), locale);
                default -> {}
            }
            reached.addAll(program.successors(at, locale));
        }
    }

    private void checkLocale(List<ResponseWithPayload> prompts, Locale locale) {
        prompts.stream()
                .filter(prompt -> !prompt.response().speech().isEmpty()
                        && Localized.bestMatches(prompt.response().speech(), locale)
                                .isEmpty())
                .forEach(prompt -> warnOfMissingLocale(prompt.at(), "response has no prompt", locale));
    }

    private void warnOfMissingLocale(SourcePosition at, String what, Locale locale) {
        findings.add(at.warning(
                "The %s for %s.".formatted(what, locale.toLanguageTag()), "Add a variation with that @locale."));
    }
}
