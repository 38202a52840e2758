package io.antiphon.acdl.expand;

import io.antiphon.acdl.check.Code;
import io.antiphon.acdl.check.Core;
import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.check.Symbols;
import io.antiphon.acdl.check.Type;
import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Findings;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a program of a project whose names and types have been checked. */
public final class Expansion {

    private final Symbols symbols;
    private final Findings findings;
    private final Flow flow = new Flow();
    private final Assets assets;
    private final Evaluator evaluator;
    private final SkillDeclarations skills;

    public Expansion(AcdlFiles files, Symbols symbols, Findings findings) {
        this.symbols = symbols;
        this.findings = findings;
        this.assets = new Assets(files, findings);
        this.evaluator = new Evaluator(flow, assets, symbols);
        this.skills = new SkillDeclarations(evaluator.actions());
    }

    /**
     * It is whole only if there are no errors among the findings.
     *
     * @param own what the project declares itself
     * @param libraryTypes the slot types of its libraries
     */
    public Program program(
            List<Symbol> own, List<Localised<SlotType>> libraryTypes, boolean opens, String fingerprint) {
        for (Symbol symbol : own) {
            if (symbol instanceof Symbol.OfValue value) {
                attempt(() -> {
                    if (evaluator.valueOf(value) instanceof Term.Fields fields
                            && fields.type().equals("Skill")) {
                        skills.add(fields, value.code().at());
                    }
                });
            }
        }
        evaluator
                .actions()
                .declared()
                .forEach(action -> attempt(() -> evaluator.actions().of(action)));
        writeSamples(skills.dialogs.isEmpty() ? uncalled(own) : skills.dialogs);
        var slotTypes = new ArrayList<>(libraryTypes);
        symbols.all()
                .forEach(type -> type.annotations("catalog")
                        .forEach(catalog -> attempt(() -> slotTypes.addAll(catalog(type, catalog)))));
        return flow.finish(fingerprint, evaluator.actions().all(), skills.settings(opens, this::prompt, slotTypes));
    }

    /** Unless the skill lists its dialogs, users can start those that take no arguments and that no other calls. */
    private static Map<Symbol.OfFunction, Set<Locale>> uncalled(List<Symbol> own) {
        List<Symbol.OfFunction> dialogs = own.stream()
                .flatMap(symbol -> symbol instanceof Symbol.OfFunction function && function.isDialog()
                        ? Stream.of(function)
                        : Stream.empty())
                .toList();
        var found = new LinkedHashMap<Symbol.OfFunction, Set<Locale>>();
        dialogs.stream().filter(Expansion::needsNoArguments).forEach(dialog -> found.put(dialog, Set.of()));
        dialogs.forEach(dialog -> dialog.mentioned().forEach(found::remove));
        return found;
    }

    private static boolean needsNoArguments(Symbol.OfFunction dialog) {
        return dialog.signature().parameters().values().stream().allMatch(Type.Field::optional);
    }

    private void writeSamples(Map<Symbol.OfFunction, Set<Locale>> dialogs) {
        flow.inSample = true;
        int fork = flow.reserve(new Place("", 0, 0));
        var options = new ArrayList<Localised<Step.Fork.Option>>();
        dialogs.forEach((dialog, locales) -> {
            if (needsNoArguments(dialog)) {
                dialog.samples()
                        .forEach(sample -> attempt(() ->
                                options.addAll(Localised.within(locales, List.of(evaluator.start(dialog, sample))))));
            } else {
                findings.add(dialog.at()
                        .error(
                                "The skill lists the dialog %s, which needs arguments."
                                        .formatted(Wording.quote(dialog.simpleName())),
                                "List one that calls it."));
            }
        });
        flow.set(fork, new Step.Fork(options));
    }

    private List<Localised<SlotType>> catalog(Symbol type, Code.Call annotation) {
        Place at = annotation.at();
        Term catalog = evaluator.argument(annotation, 0, Map.of());
        return (catalog instanceof Term.Variations several ? several.values() : List.of(Localised.everywhere(catalog)))
                .stream()
                        .map(each -> new Localised<>(
                                each.locales(),
                                new SlotType(
                                        type.name(),
                                        Terms.items(each.value(), at).stream()
                                                .map(item -> entry(Terms.fields(item, at), at))
                                                .toList())))
                        .toList();
    }

    private static SlotType.Value entry(Term.Fields item, Place at) {
        return new SlotType.Value(
                Terms.text(item.get("value"), at).value(),
                item.get("id") instanceof Term.Text id ? id.value() : null,
                Terms.items(item.get("synonyms"), at).stream()
                        .map(synonym -> Terms.text(synonym, at).value())
                        .toList());
    }

    private Optional<Response> prompt(String name) {
        return symbols.find(Core.PROMPTS + "." + name)
                .flatMap(symbol -> symbol instanceof Symbol.OfDocument document
                        ? Optional.of(assets.response(document.path(), true))
                        : Optional.empty());
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (FaultException e) {
            e.addTo(findings);
        }
    }
}
