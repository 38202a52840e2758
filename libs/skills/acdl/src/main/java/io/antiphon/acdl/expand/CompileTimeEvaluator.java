package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.check.CheckedExpression;
import io.antiphon.acdl.check.SymbolTable;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.NestingLimit;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Evaluates checked expressions at compile time. It adds a step for each part that can only happen during a
 * conversation, such as an API call.
 */
final class CompileTimeEvaluator {

    private final StepListBuilder stepList;
    private final EventAndResponseFactory factory;
    private final ActionRegistry actions;
    private final CoreFunctionExpander core;
    private final ExpansionBudget budget = new ExpansionBudget();
    private final NestingLimit nestingLimit = new NestingLimit();
    private final Map<AcdlSymbol, Optional<RuntimeTerm>> values = new HashMap<>();
    private final Set<AcdlSymbol> running = new HashSet<>();
    private final Map<AcdlSymbol, Integer> uses = new HashMap<>();

    CompileTimeEvaluator(StepListBuilder stepList, EventAndResponseFactory factory, SymbolTable symbols) {
        this.stepList = stepList;
        this.factory = factory;
        this.actions = new ActionRegistry(symbols, stepList, this);
        this.core = new CoreFunctionExpander(stepList, factory, new ResponseActExpander(stepList, actions));
    }

    ActionRegistry actions() {
        return actions;
    }

    /**
     * Returns the value of a named expression. If the expression has an error, only the first exception carries the
     * finding, so the error is reported once.
     */
    RuntimeTerm valueOf(AcdlSymbol.OfValue symbol) {
        if (!values.containsKey(symbol)) {
            values.put(symbol, Optional.empty());
            values.put(
                    symbol,
                    Optional.of(factory.nameEvent(evaluateOutsideSamples(symbol.code(), Map.of()), symbol.name())));
        }
        return values.get(symbol).orElseThrow(AcdlCompileException::alreadyReported);
    }

    RuntimeTerm evaluateOutsideSamples(CheckedExpression checkedExpression, Map<String, RuntimeTerm> locals) {
        boolean inSample = stepList.inSample;
        stepList.inSample = false;
        try {
            return evaluate(checkedExpression, new HashMap<>(locals));
        } finally {
            stepList.inSample = inSample;
        }
    }

    /** Returns the value of an annotation's argument. */
    RuntimeTerm annotationArgument(CheckedExpression.Call annotation, int position, Map<String, RuntimeTerm> locals) {
        CheckedExpression checkedExpression = annotation.arguments().get(position);
        return checkedExpression == null ? NOTHING : evaluateOutsideSamples(checkedExpression, locals);
    }

    /** Adds the steps for one sample of a dialog that users can start. */
    Localized<ProgramStep.Fork.Option> expandStartSample(
            AcdlSymbol.OfFunction dialog, AcdlSymbol.OfFunction.Sample sample) {
        stepList.history = StepListBuilder.CallHistory.NONE;
        uses.clear();
        Map<String, RuntimeTerm> locals = withDefaults(dialog, Map.of());
        Localized<ProgramStep.Fork.Option> option = option(dialog, sample, locals);
        evaluate(sample.body(), locals);
        stepList.add(sample.at(), new ProgramStep.End());
        return option;
    }

    private RuntimeTerm evaluate(CheckedExpression checkedExpression, Map<String, RuntimeTerm> locals) {
        SourcePosition at = checkedExpression.at();
        budget.spend(at, 1);
        return nestingLimit.within(at, () -> switch (checkedExpression) {
            case CheckedExpression.Invalid invalid -> throw AcdlCompileException.alreadyReported();
            case CheckedExpression.Constant constant ->
                constant.value().isString()
                        ? new RuntimeTerm.Text(constant.value().stringValue(), at)
                        : new RuntimeTerm.Constant(constant.value());
            case CheckedExpression.Local local -> locals.getOrDefault(local.name(), NOTHING);
            case CheckedExpression.Global global ->
                switch (global.symbol()) {
                    case AcdlSymbol.OfValue value -> valueOf(value);
                    case AcdlSymbol.OfDocument document ->
                        new RuntimeTerm.Asset(factory.response(document.path(), document.isSpoken()));
                    default -> new RuntimeTerm.Asset(global.symbol());
                };
            case CheckedExpression.Member member ->
                CompileTimeTermReader.member(evaluate(member.owner(), locals), member.name());
            case CheckedExpression.ListLiteral listLiteral ->
                budget.checkSize(
                        new RuntimeTerm.Items(listLiteral.items().stream()
                                .map(item -> evaluate(item, locals))
                                .toList()),
                        at);
            case CheckedExpression.ObjectLiteral objectLiteral -> fields(objectLiteral, locals);
            case CheckedExpression.Call call -> call(call, locals);
            case CheckedExpression.Conditional conditional -> conditional(conditional, locals);
            case CheckedExpression.Block block -> {
                var inner = new HashMap<>(locals);
                budget.spend(at, inner.size());
                RuntimeTerm last = NOTHING;
                for (CheckedExpression statement : block.statements()) {
                    last = evaluate(statement, inner);
                }
                yield last;
            }
            case CheckedExpression.Assignment assignment -> {
                RuntimeTerm value = EventAndResponseFactory.restrictToLocales(
                        locales(assignment.annotations()), evaluate(assignment.value(), locals));
                locals.put(assignment.name(), value);
                yield value;
            }
        });
    }

    private RuntimeTerm fields(CheckedExpression.ObjectLiteral code, Map<String, RuntimeTerm> locals) {
        var fields = new LinkedHashMap<String, RuntimeTerm>();
        code.fields().forEach((name, field) -> fields.put(name, evaluate(field, locals)));
        return budget.checkSize(
                EventAndResponseFactory.asResponseIfMultiModal(new RuntimeTerm.Fields(code.type(), fields), code.at()),
                code.at());
    }

    private RuntimeTerm call(CheckedExpression.Call call, Map<String, RuntimeTerm> locals) {
        AcdlSymbol.OfFunction function =
                CompileTimeTermReader.asset(evaluate(call.callee(), locals), AcdlSymbol.OfFunction.class, call.at());
        List<String> names = List.copyOf(function.signature().parameters().keySet());
        var given = new LinkedHashMap<String, RuntimeTerm>();
        new TreeMap<>(call.arguments())
                .headMap(names.size())
                .forEach((position, checkedExpression) ->
                        given.put(names.get(position), evaluate(checkedExpression, locals)));
        return budget.checkSize(
                function.isDialog()
                        ? expandDialog(function, withDefaults(function, given), call.at())
                        : function.isCore()
                                ? core.apply(function.simpleName(), new RuntimeTerm.Fields("", given), call)
                                : stepList.addCall(call.at(), actions.of(function), given),
                call.at());
    }

    private Map<String, RuntimeTerm> withDefaults(AcdlSymbol.OfFunction dialog, Map<String, RuntimeTerm> given) {
        var all = new HashMap<>(given);
        dialog.signature().parameters().keySet().stream()
                .filter(name -> !given.containsKey(name))
                .forEach(name -> dialog.defaultOf(name)
                        .ifPresent(checkedExpression ->
                                all.put(name, evaluateOutsideSamples(checkedExpression, Map.of()))));
        return all;
    }

    private RuntimeTerm expandDialog(AcdlSymbol.OfFunction dialog, Map<String, RuntimeTerm> locals, SourcePosition at) {
        if (!running.add(dialog)) {
            throw new AcdlCompileException(
                    at,
                    "The dialog %s is endlessly recursive: it is called while it runs."
                            .formatted(FindingText.quote(dialog.simpleName())),
                    "Remove the recursive call and write the exchange once. Users can repeat it as often as they like.");
        }
        try {
            List<AcdlSymbol.OfFunction.Sample> samples = dialog.samples();
            return samples.size() == 1
                            && samples.getFirst().annotations().isEmpty()
                            && dialog.annotations("locale").isEmpty()
                    ? evaluate(samples.getFirst().body(), locals)
                    : expandSamples(dialog, locals, at);
        } finally {
            running.remove(dialog);
        }
    }

    private RuntimeTerm expandSamples(
            AcdlSymbol.OfFunction dialog, Map<String, RuntimeTerm> locals, SourcePosition at) {
        if (dialog.samples().isEmpty()) {
            return NOTHING;
        }
        String use = dialog.name() + "#" + uses.merge(dialog, 1, Integer::sum);
        int fork = stepList.reserve(at);
        StepListBuilder.CallHistory before = stepList.history;
        StepListBuilder.CallHistory after = before;
        var options = new ArrayList<Localized<ProgramStep.Fork.Option>>();
        var results = new ArrayList<RuntimeTerm>();
        var ends = new ArrayList<Integer>();
        for (AcdlSymbol.OfFunction.Sample sample : dialog.samples()) {
            stepList.history = before;
            options.add(option(dialog, sample, locals));
            results.add(evaluate(sample.body(), locals));
            ends.add(stepList.reserve(at));
            after = after.merge(stepList.history);
        }
        stepList.history = after;
        stepList.set(fork, new ProgramStep.Fork(options));
        IntStream.range(0, ends.size())
                .forEach(i -> stepList.set(ends.get(i), new ProgramStep.Return(use, i, stepList.nextIndex())));
        return CompileTimeTermReader.returned(use, results);
    }

    private Localized<ProgramStep.Fork.Option> option(
            AcdlSymbol.OfFunction dialog, AcdlSymbol.OfFunction.Sample sample, Map<String, RuntimeTerm> locals) {
        Set<Locale> own = locales(sample.annotations());
        RuntimeTerm when = sample.annotations().stream()
                .filter(each -> each.calls("when"))
                .findFirst()
                .map(each -> annotationArgument(each, 0, locals))
                .orElse(new RuntimeTerm.Constant(JsonNodeFactory.instance.booleanNode(true)));
        return new Localized<>(
                own.isEmpty() ? locales(dialog.annotations("locale")) : own,
                new ProgramStep.Fork.Option(sample.at(), when, stepList.nextIndex()));
    }

    private RuntimeTerm conditional(CheckedExpression.Conditional code, Map<String, RuntimeTerm> locals) {
        RuntimeTerm condition = evaluate(code.condition(), locals);
        int branch = stepList.reserve(code.at());
        StepListBuilder.CallHistory before = stepList.history;
        RuntimeTerm then = evaluate(code.then(), locals);
        StepListBuilder.CallHistory afterThen = stepList.history;
        int jump = stepList.reserve(code.at());
        stepList.history = before;
        RuntimeTerm otherwise = evaluate(code.otherwise(), locals);
        stepList.history = stepList.history.merge(afterThen);
        stepList.set(branch, new ProgramStep.Branch(code.at(), condition, jump + 1));
        stepList.set(jump, new ProgramStep.Jump(stepList.nextIndex()));
        return budget.checkSize(CompileTimeTermReader.conditional(condition, then, otherwise), code.at());
    }

    private Set<Locale> locales(List<CheckedExpression.Call> annotations) {
        return annotations.stream()
                .filter(each -> each.calls("locale"))
                .flatMap(each ->
                        CompileTimeTermReader.locales(annotationArgument(each, 0, Map.of()), each.at()).stream())
                .collect(Collectors.toSet());
    }
}
