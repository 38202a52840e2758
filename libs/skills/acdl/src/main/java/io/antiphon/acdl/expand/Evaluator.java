package io.antiphon.acdl.expand;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;

import io.antiphon.acdl.check.Code;
import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.check.Symbols;
import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.Depth;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.skillpackage.Wording;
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

/** Works out the value of code, and adds a step for each thing in it that happens in a conversation. */
final class Evaluator {

    private final Flow flow;
    private final Assets assets;
    private final Actions actions;
    private final CoreFunctions core;
    private final Allowance allowance = new Allowance();
    private final Depth depth = new Depth();
    private final Map<Symbol, Optional<Term>> values = new HashMap<>();
    private final Set<Symbol> running = new HashSet<>();
    private final Map<Symbol, Integer> uses = new HashMap<>();

    Evaluator(Flow flow, Assets assets, Symbols symbols) {
        this.flow = flow;
        this.assets = assets;
        this.actions = new Actions(symbols, flow, this);
        this.core = new CoreFunctions(flow, assets, new Acts(flow, actions));
    }

    Actions actions() {
        return actions;
    }

    /** A fault of it is thrown once with its finding, and from then on without. */
    Term valueOf(Symbol.OfValue symbol) {
        if (!values.containsKey(symbol)) {
            values.put(symbol, Optional.empty());
            values.put(symbol, Optional.of(assets.named(outsideSamples(symbol.code(), Map.of()), symbol.name())));
        }
        return values.get(symbol).orElseThrow(FaultException::reported);
    }

    Term outsideSamples(Code code, Map<String, Term> locals) {
        boolean inSample = flow.inSample;
        flow.inSample = false;
        try {
            return evaluate(code, new HashMap<>(locals));
        } finally {
            flow.inSample = inSample;
        }
    }

    /** The value of one of an annotation's arguments. */
    Term argument(Code.Call annotation, int position, Map<String, Term> locals) {
        Code code = annotation.arguments().get(position);
        return code == null ? NOTHING : outsideSamples(code, locals);
    }

    /** Writes one sample of a dialog that users start themselves. */
    Localised<Step.Fork.Option> start(Symbol.OfFunction dialog, Symbol.OfFunction.Sample sample) {
        flow.past = Flow.Past.NONE;
        uses.clear();
        Map<String, Term> locals = arguments(dialog, Map.of());
        Localised<Step.Fork.Option> option = option(dialog, sample, locals);
        evaluate(sample.body(), locals);
        flow.add(sample.at(), new Step.End());
        return option;
    }

    private Term evaluate(Code code, Map<String, Term> locals) {
        Place at = code.at();
        allowance.spend(at, 1);
        return depth.within(at, () -> switch (code) {
            case Code.Faulty faulty -> throw FaultException.reported();
            case Code.Constant constant ->
                constant.value().isString()
                        ? new Term.Text(constant.value().stringValue(), at)
                        : new Term.Constant(constant.value());
            case Code.Local local -> locals.getOrDefault(local.name(), NOTHING);
            case Code.Global global ->
                switch (global.symbol()) {
                    case Symbol.OfValue value -> valueOf(value);
                    case Symbol.OfDocument document ->
                        new Term.Asset(assets.response(document.path(), document.isSpoken()));
                    default -> new Term.Asset(global.symbol());
                };
            case Code.Member member -> Terms.member(evaluate(member.owner(), locals), member.name());
            case Code.Items items ->
                allowance.checked(
                        new Term.Items(items.items().stream()
                                .map(item -> evaluate(item, locals))
                                .toList()),
                        at);
            case Code.Fields fields -> fields(fields, locals);
            case Code.Call call -> call(call, locals);
            case Code.Conditional conditional -> conditional(conditional, locals);
            case Code.Block block -> {
                var inner = new HashMap<>(locals);
                allowance.spend(at, inner.size());
                Term last = NOTHING;
                for (Code statement : block.statements()) {
                    last = evaluate(statement, inner);
                }
                yield last;
            }
            case Code.Naming naming -> {
                Term value = Assets.within(locales(naming.annotations()), evaluate(naming.value(), locals));
                locals.put(naming.name(), value);
                yield value;
            }
        });
    }

    private Term fields(Code.Fields code, Map<String, Term> locals) {
        var fields = new LinkedHashMap<String, Term>();
        code.fields().forEach((name, field) -> fields.put(name, evaluate(field, locals)));
        return allowance.checked(Assets.of(new Term.Fields(code.type(), fields), code.at()), code.at());
    }

    private Term call(Code.Call call, Map<String, Term> locals) {
        Symbol.OfFunction function = Terms.asset(evaluate(call.callee(), locals), Symbol.OfFunction.class, call.at());
        List<String> names = List.copyOf(function.signature().parameters().keySet());
        var given = new LinkedHashMap<String, Term>();
        new TreeMap<>(call.arguments())
                .headMap(names.size())
                .forEach((position, code) -> given.put(names.get(position), evaluate(code, locals)));
        return allowance.checked(
                function.isDialog()
                        ? run(function, arguments(function, given), call.at())
                        : function.isCore()
                                ? core.apply(function.simpleName(), new Term.Fields("", given), call)
                                : flow.call(call.at(), actions.of(function), given),
                call.at());
    }

    private Map<String, Term> arguments(Symbol.OfFunction dialog, Map<String, Term> given) {
        var all = new HashMap<>(given);
        dialog.signature().parameters().keySet().stream()
                .filter(name -> !given.containsKey(name))
                .forEach(name ->
                        dialog.defaultOf(name).ifPresent(code -> all.put(name, outsideSamples(code, Map.of()))));
        return all;
    }

    private Term run(Symbol.OfFunction dialog, Map<String, Term> locals, Place at) {
        if (!running.add(dialog)) {
            throw new FaultException(
                    at,
                    "The dialog %s is endlessly recursive: it is called while it runs."
                            .formatted(Wording.quote(dialog.simpleName())),
                    "Write one round. Users can go through it as often as they like.");
        }
        try {
            List<Symbol.OfFunction.Sample> samples = dialog.samples();
            return samples.size() == 1
                            && samples.getFirst().annotations().isEmpty()
                            && dialog.annotations("locale").isEmpty()
                    ? evaluate(samples.getFirst().body(), locals)
                    : fork(dialog, locals, at);
        } finally {
            running.remove(dialog);
        }
    }

    private Term fork(Symbol.OfFunction dialog, Map<String, Term> locals, Place at) {
        if (dialog.samples().isEmpty()) {
            return NOTHING;
        }
        String use = dialog.name() + "#" + uses.merge(dialog, 1, Integer::sum);
        int fork = flow.reserve(at);
        Flow.Past before = flow.past;
        Flow.Past after = before;
        var options = new ArrayList<Localised<Step.Fork.Option>>();
        var results = new ArrayList<Term>();
        var ends = new ArrayList<Integer>();
        for (Symbol.OfFunction.Sample sample : dialog.samples()) {
            flow.past = before;
            options.add(option(dialog, sample, locals));
            results.add(evaluate(sample.body(), locals));
            ends.add(flow.reserve(at));
            after = after.or(flow.past);
        }
        flow.past = after;
        flow.set(fork, new Step.Fork(options));
        IntStream.range(0, ends.size()).forEach(i -> flow.set(ends.get(i), new Step.Return(use, i, flow.next())));
        return Terms.returned(use, results);
    }

    private Localised<Step.Fork.Option> option(
            Symbol.OfFunction dialog, Symbol.OfFunction.Sample sample, Map<String, Term> locals) {
        Set<Locale> own = locales(sample.annotations());
        Term when = sample.annotations().stream()
                .filter(each -> each.calls("when"))
                .findFirst()
                .map(each -> argument(each, 0, locals))
                .orElse(new Term.Constant(JsonNodeFactory.instance.booleanNode(true)));
        return new Localised<>(
                own.isEmpty() ? locales(dialog.annotations("locale")) : own,
                new Step.Fork.Option(sample.at(), when, flow.next()));
    }

    private Term conditional(Code.Conditional code, Map<String, Term> locals) {
        Term condition = evaluate(code.condition(), locals);
        int branch = flow.reserve(code.at());
        Flow.Past before = flow.past;
        Term then = evaluate(code.then(), locals);
        Flow.Past afterThen = flow.past;
        int jump = flow.reserve(code.at());
        flow.past = before;
        Term otherwise = evaluate(code.otherwise(), locals);
        flow.past = flow.past.or(afterThen);
        flow.set(branch, new Step.Branch(code.at(), condition, jump + 1));
        flow.set(jump, new Step.Jump(flow.next()));
        return allowance.checked(Terms.conditional(condition, then, otherwise), code.at());
    }

    private Set<Locale> locales(List<Code.Call> annotations) {
        return annotations.stream()
                .filter(each -> each.calls("locale"))
                .flatMap(each -> Terms.locales(argument(each, 0, Map.of()), each.at()).stream())
                .collect(Collectors.toSet());
    }
}
