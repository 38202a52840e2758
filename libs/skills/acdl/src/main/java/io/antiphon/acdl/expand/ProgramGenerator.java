package io.antiphon.acdl.expand;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.check.AcdlType;
import io.antiphon.acdl.check.CheckedExpression;
import io.antiphon.acdl.check.CoreLibrary;
import io.antiphon.acdl.check.SymbolTable;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Generates the program for a project whose names and types have been checked. */
public final class ProgramGenerator {

    private final SymbolTable symbols;
    private final FindingCollector findings;
    private final StepListBuilder stepList = new StepListBuilder();
    private final EventAndResponseFactory factory;
    private final CompileTimeEvaluator evaluator;
    private final SkillSettingsBuilder skillSettings;

    public ProgramGenerator(AcdlFileLocator files, SymbolTable symbols, FindingCollector findings) {
        this.symbols = symbols;
        this.findings = findings;
        this.factory = new EventAndResponseFactory(files, findings);
        this.evaluator = new CompileTimeEvaluator(stepList, factory, symbols);
        this.skillSettings = new SkillSettingsBuilder(evaluator.actions());
    }

    /**
     * Generates the program, which is complete only if no errors were reported.
     *
     * @param own the symbols that the project itself declares
     * @param libraryTypes the slot types of the project's libraries
     */
    public AcdlProgram generate(
            List<AcdlSymbol> own, List<Localized<SlotType>> libraryTypes, boolean opens, String fingerprint) {
        for (AcdlSymbol symbol : own) {
            if (symbol instanceof AcdlSymbol.OfValue value) {
                runAndReport(() -> {
                    if (evaluator.valueOf(value) instanceof RuntimeTerm.Fields fields
                            && fields.type().equals("Skill")) {
                        skillSettings.add(fields, value.code().at());
                    }
                });
            }
        }
        evaluator
                .actions()
                .declared()
                .forEach(action -> runAndReport(() -> evaluator.actions().of(action)));
        writeSamples(skillSettings.dialogs.isEmpty() ? topLevelDialogs(own) : skillSettings.dialogs);
        var slotTypes = new ArrayList<>(libraryTypes);
        symbols.all()
                .forEach(type -> type.annotations("catalog")
                        .forEach(catalog -> runAndReport(() -> slotTypes.addAll(catalogTypes(type, catalog)))));
        return stepList.build(
                fingerprint, evaluator.actions().all(), skillSettings.build(opens, this::prompt, slotTypes));
    }

    /**
     * Returns the dialogs that users can start if the skill lists none: those that need no arguments and that no other
     * dialog calls.
     */
    private static Map<AcdlSymbol.OfFunction, Set<Locale>> topLevelDialogs(List<AcdlSymbol> own) {
        List<AcdlSymbol.OfFunction> dialogs = own.stream()
                .flatMap(symbol -> symbol instanceof AcdlSymbol.OfFunction function && function.isDialog()
                        ? Stream.of(function)
                        : Stream.empty())
                .toList();
        var found = new LinkedHashMap<AcdlSymbol.OfFunction, Set<Locale>>();
        dialogs.stream().filter(ProgramGenerator::needsNoArguments).forEach(dialog -> found.put(dialog, Set.of()));
        dialogs.forEach(dialog -> dialog.mentioned().forEach(found::remove));
        return found;
    }

    private static boolean needsNoArguments(AcdlSymbol.OfFunction dialog) {
        return dialog.signature().parameters().values().stream().allMatch(AcdlType.Field::optional);
    }

    private void writeSamples(Map<AcdlSymbol.OfFunction, Set<Locale>> dialogs) {
        stepList.inSample = true;
        int fork = stepList.reserve(new SourcePosition("", 0, 0));
        var options = new ArrayList<Localized<ProgramStep.Fork.Option>>();
        dialogs.forEach((dialog, locales) -> {
            if (needsNoArguments(dialog)) {
                dialog.samples()
                        .forEach(sample -> runAndReport(() -> options.addAll(
                                Localized.restrictTo(locales, List.of(evaluator.expandStartSample(dialog, sample))))));
            } else {
                findings.add(dialog.at()
                        .error(
                                "The skill lists the dialog %s, which needs arguments."
                                        .formatted(FindingText.quote(dialog.simpleName())),
                                "List a dialog without parameters that calls this one."));
            }
        });
        stepList.set(fork, new ProgramStep.Fork(options));
    }

    private List<Localized<SlotType>> catalogTypes(AcdlSymbol type, CheckedExpression.Call annotation) {
        SourcePosition at = annotation.at();
        RuntimeTerm catalog = evaluator.annotationArgument(annotation, 0, Map.of());
        return (catalog instanceof RuntimeTerm.Variations several
                        ? several.values()
                        : List.of(Localized.forAllLocales(catalog)))
                .stream()
                        .map(each -> new Localized<>(
                                each.locales(),
                                new SlotType(
                                        type.name(),
                                        CompileTimeTermReader.items(each.value(), at).stream()
                                                .map(item -> catalogEntry(CompileTimeTermReader.fields(item, at), at))
                                                .toList())))
                        .toList();
    }

    private static SlotType.Value catalogEntry(RuntimeTerm.Fields item, SourcePosition at) {
        return new SlotType.Value(
                CompileTimeTermReader.text(item.get("value"), at).value(),
                item.get("id") instanceof RuntimeTerm.Text id ? id.value() : null,
                CompileTimeTermReader.items(item.get("synonyms"), at).stream()
                        .map(synonym -> CompileTimeTermReader.text(synonym, at).value())
                        .toList());
    }

    private Optional<AcdlResponse> prompt(String name) {
        return symbols.find(CoreLibrary.PROMPTS + "." + name)
                .flatMap(symbol -> symbol instanceof AcdlSymbol.OfDocument document
                        ? Optional.of(factory.response(document.path(), true))
                        : Optional.empty());
    }

    private void runAndReport(Runnable work) {
        try {
            work.run();
        } catch (AcdlCompileException e) {
            e.addTo(findings);
        }
    }
}
