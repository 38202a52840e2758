package io.antiphon.acdl;

import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Prompt;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Findings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of what compiles, and would still let a conversation down. */
record Review(Program program, Findings findings) {

    void check(String firstFile, List<Locale> locales) {
        List<Localised<Step.Fork.Option>> starts = ((Step.Fork) program.step(0)).options();
        if (starts.isEmpty()) {
            findings.warn(
                    firstFile,
                    1,
                    "There is no dialog that users can start.",
                    "Write one without parameters, whose samples begin with expect(Invoke, …).");
        }
        starts.forEach(start -> checkStart(start.value()));
        Set<Parameter> asked = program.steps().stream()
                .flatMap(step -> step instanceof Step.Ask ask ? ask.parameters().stream() : Stream.empty())
                .collect(Collectors.toSet());
        program.steps().forEach(step -> {
            if (step instanceof Step.Call call) {
                checkPrompts(call, asked);
            }
        });
        for (Locale locale : locales) {
            starts.stream()
                    .filter(start -> start.isFor(locale))
                    .forEach(start -> checkLocale(start.value().first(), locale));
        }
    }

    private void checkStart(Step.Fork.Option sample) {
        int at = sample.first();
        while (program.step(at) instanceof Step.Fork fork) {
            at = fork.options().getFirst().value().first();
        }
        if (!(program.step(at) instanceof Step.Expect expect && expect.act() == Step.Expect.Act.INVOKE)) {
            findings.add(sample.at()
                    .warning(
                            "Nothing leads to this sample.",
                            "Begin it with expect(Invoke, …), or call its dialog from another."));
        }
    }

    private void checkPrompts(Step.Call call, Set<Parameter> asked) {
        call.arguments().forEach((name, term) -> {
            if (term instanceof Term.Given given
                    && !asked.contains(given.parameter())
                    && !program.shape(given.parameter()).optional()
                    && mayBeLeftOut(given)) {
                findings.add(call.at()
                        .warning(
                                "No sample asks for %s, so a user who leaves it out gets a stock question."
                                        .formatted(given.parameter().label()),
                                "Give it a prompt with ensure()."));
            }
        });
    }

    /** Not if every utterance that gives it has it. */
    private boolean mayBeLeftOut(Term.Given given) {
        return program.bindings().entrySet().stream()
                .filter(binding -> binding.getValue().contains(given))
                .map(Map.Entry::getKey)
                .anyMatch(heard -> ((Step.Expect) program.step(heard.step()))
                        .event().samples().stream()
                                .anyMatch(sample -> !sample.value().slots().contains(heard.field())));
    }

    /** Goes through one sample. Those of the dialogs that it calls are skipped if they are for other locales. */
    private void checkLocale(int first, Locale locale) {
        var reached = new TreeSet<>(List.of(first));
        for (Integer at = first; at != null; at = reached.higher(at)) {
            switch (program.step(at)) {
                case Step.Expect expect
                when expect.event().samples(locale).isEmpty() -> lacks(expect.at(), "event has no utterances", locale);
                case Step.Say say -> checkLocale(List.of(say.prompt()), locale);
                case Step.Ask ask -> checkLocale(ask.prompts(), locale);
                case Step.Confirm confirm -> checkLocale(confirm.prompts(), locale);
                default -> {}
            }
            reached.addAll(program.after(at, locale));
        }
    }

    private void checkLocale(List<Prompt> prompts, Locale locale) {
        prompts.stream()
                .filter(prompt -> !prompt.response().speech().isEmpty()
                        && Localised.best(prompt.response().speech(), locale).isEmpty())
                .forEach(prompt -> lacks(prompt.at(), "response has no prompt", locale));
    }

    private void lacks(Place at, String what, Locale locale) {
        findings.add(at.warning(
                "The %s for %s.".formatted(what, locale.toLanguageTag()), "Add a variation with that @locale."));
    }
}
