package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.NOTHING;
import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.Depth;
import io.antiphon.acdl.syntax.Expression;
import io.antiphon.acdl.syntax.Expression.Name;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.acdl.syntax.Source;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Finds the type of an expression, and what its names mean. */
final class ExpressionChecker {

    private final Symbols symbols;
    private final Function<Source, Scope> files;
    private final Calls calls;
    private final Depth depth = new Depth();

    ExpressionChecker(Symbols symbols, Function<Source, Scope> files) {
        this.symbols = symbols;
        this.files = files;
        this.calls = new Calls(this, symbols);
    }

    /** @param subject starts the message if it is of another type */
    Typed require(Expression expression, Type wanted, Scope scope, String subject) {
        return fitted(check(expression, wanted, scope), wanted, scope, subject);
    }

    Typed fitted(Typed given, Type wanted, Scope scope, String subject) {
        if (Types.fits(given.type(), wanted)) {
            return given;
        }
        Code last =
                given.code() instanceof Code.Block block && !block.statements().isEmpty()
                        ? block.statements().getLast()
                        : given.code();
        return scope.fault(
                last.at(),
                "%s must be of the type %s, not %s."
                        .formatted(
                                subject,
                                Wording.quote(wanted.text()),
                                Wording.quote(given.type().text())),
                Types.as(given.type(), "Type").isPresent()
                        ? "To make a value of a type, put its fields in braces after the name."
                        : "Give a value of that type, or change the declaration.");
    }

    /** @param hint what is wanted, for fields that name no type and for type arguments that are left out */
    Typed check(Expression expression, Type hint, Scope scope) {
        Place at = expression.at();
        Typed typed = depth.within(at, () -> switch (expression) {
            case Expression.Literal literal ->
                new Typed(new Code.Constant(at, literal.value()), typeOf(literal.value()));
            case Name name -> name(name, scope);
            case Expression.Member member -> member(member, scope);
            case Expression.Items items -> items(items, hint, scope);
            case Expression.Call call -> calls.call(call, hint, scope);
            case Expression.Operation operation -> calls.operation(operation, scope);
            case Expression.Fields fields -> calls.fields(fields, hint, scope);
            case Expression.Conditional conditional -> conditional(conditional, hint, scope);
            case Expression.Block block -> block(block, hint, scope.inner());
            case Expression.Naming naming -> naming(naming, scope);
        });
        return new Typed(typed.code(), Types.bounded(typed.type()));
    }

    /** A name can be used above its declaration, so each is checked when it is first needed. */
    Typed valueOf(Symbol.OfValue value) {
        Scope scope = files.apply(value.source);
        if (value.checking) {
            return scope.fault(
                    value.naming.at(),
                    "%s is defined by itself.".formatted(Wording.quote(value.simpleName())),
                    "Break the circle.");
        }
        if (value.checked == null) {
            value.checking = true;
            value.checked = Typed.faulty(value.naming.at());
            try {
                value.checked = naming(value.naming, scope);
            } finally {
                value.checking = false;
            }
        }
        return value.checked;
    }

    Typed global(Place at, Symbol symbol, Scope scope) {
        Type type = switch (symbol) {
            case Symbol.OfValue value -> valueOf(value).type();
            case Symbol.OfDocument document -> symbols.type(document.isSpoken() ? "APLA" : "APL");
            case Symbol.OfType named -> symbols.type("Type", new Type.Named(named, List.of()));
            case Symbol.OfFunction function -> {
                scope.mentioned().add(function);
                yield function.signature;
            }
        };
        return new Typed(new Code.Global(at, symbol), type);
    }

    private Type typeOf(JsonNode literal) {
        return literal.isNull()
                ? NOTHING
                : symbols.type(literal.isString() ? "String" : literal.isNumber() ? "Number" : "Boolean");
    }

    private Typed name(Name name, Scope scope) {
        return find(name, scope).orElseGet(() -> {
            scope.names().unknown(name, "name", scope.locals().keySet());
            return Typed.faulty(name.at());
        });
    }

    private Optional<Typed> find(Name name, Scope scope) {
        return Optional.ofNullable(scope.locals().get(name.text()))
                .map(type -> new Typed(new Code.Local(name.at(), name.text()), type))
                .or(() -> scope.names()
                        .find(name, false)
                        .or(() -> scope.names().find(name, true))
                        .map(symbol -> global(name.at(), symbol, scope)));
    }

    private Typed member(Expression.Member member, Scope scope) {
        Optional<Name> whole = member.dotted()
                .filter(name -> !scope.locals()
                        .containsKey(name.text().substring(0, name.text().indexOf('.'))));
        Optional<Name> namespace = whole.flatMap(any -> member.owner().dotted())
                .filter(name -> symbols.namespaces().contains(name.text()));
        if (whole.isPresent()
                && namespace.isPresent()
                && (symbols.find(whole.get().text()).isPresent()
                        || find(namespace.get(), scope).isEmpty())) {
            return name(whole.get(), scope);
        }
        Typed owner = check(member.owner(), UNKNOWN, scope);
        String name = member.name().text();
        var code = new Code.Member(member.at(), owner.code(), name);
        if (owner.type().equals(UNKNOWN)) {
            return new Typed(code, UNKNOWN);
        }
        Map<String, Type> members = membersOf(owner);
        Type type = members.get(name);
        if (type == null) {
            String subject = member.owner()
                    .dotted()
                    .map(dotted -> Wording.quote(dotted.text()))
                    .orElse("The type " + Wording.quote(owner.type().text()));
            return scope.fault(
                    member.at(),
                    "%s has no %s.".formatted(subject, Wording.quote(name)),
                    scope.findings().didYouMean(name, members.keySet()) + Calls.listing(members.keySet()));
        }
        boolean item = owner.code() instanceof Code.Global global && global.symbol() instanceof Symbol.OfType;
        return new Typed(item ? new Code.Constant(member.at(), JsonNodeFactory.instance.stringNode(name)) : code, type);
    }

    private Map<String, Type> membersOf(Typed owner) {
        var members = new LinkedHashMap<String, Type>();
        if (owner.code() instanceof Code.Global global && global.symbol() instanceof Symbol.OfType choices) {
            choices.items.forEach(item -> members.put(item, new Type.Named(choices, List.of())));
        } else if (owner.type() instanceof Type.Signature function) {
            members.put("arguments", asArguments(function.parameters()));
        } else {
            Types.as(owner.type(), "Function").ifPresent(any -> members.put("arguments", UNKNOWN));
            Types.as(owner.type(), "Argument")
                    .ifPresent(argument -> members.put("properties", asArguments(Types.fields(argument.argument(0)))));
            Types.fields(owner.type()).forEach((name, field) -> members.put(name, field.type()));
        }
        return members;
    }

    private Type asArguments(Map<String, Type.Field> parameters) {
        var arguments = new LinkedHashMap<String, Type.Field>();
        parameters.forEach((name, field) ->
                arguments.put(name, new Type.Field(symbols.type("Argument", field.type()), false)));
        return new Type.Members(arguments);
    }

    private Typed items(Expression.Items list, Type hint, Scope scope) {
        Type wanted = Types.item(hint).orElse(UNKNOWN);
        List<Typed> items = list.items().stream()
                .map(item -> require(item, wanted, scope, "The item"))
                .toList();
        Type first = items.isEmpty() ? wanted : items.getFirst().type();
        Type common = items.stream().allMatch(item -> Types.fits(item.type(), first))
                ? first
                : wanted.equals(UNKNOWN) ? symbols.type("Thing") : wanted;
        return new Typed(
                new Code.Items(list.at(), items.stream().map(Typed::code).toList()), symbols.type("List", common));
    }

    private Typed conditional(Expression.Conditional written, Type hint, Scope scope) {
        Typed condition = require(written.condition(), symbols.type("Boolean"), scope, "The condition");
        Typed then = check(written.then(), hint, scope);
        Typed otherwise = check(written.otherwise(), hint, scope);
        Type type = Types.fits(otherwise.type(), then.type())
                ? then.type()
                : then.type().equals(NOTHING) ? otherwise.type() : symbols.type("Thing");
        return new Typed(new Code.Conditional(written.at(), condition.code(), then.code(), otherwise.code()), type);
    }

    private Typed block(Expression.Block block, Type hint, Scope scope) {
        var statements = new ArrayList<Code>();
        Type last = NOTHING;
        for (Expression statement : block.statements()) {
            Typed typed =
                    check(statement, statements.size() == block.statements().size() - 1 ? hint : UNKNOWN, scope);
            if (statement instanceof Expression.Naming naming) {
                scope.locals().put(naming.name().text(), typed.type());
            }
            statements.add(typed.code());
            last = typed.type();
        }
        return new Typed(new Code.Block(block.at(), statements), last);
    }

    private Typed naming(Expression.Naming naming, Scope scope) {
        Type declared = naming.type() == null ? UNKNOWN : scope.type(naming.type());
        Typed value = require(
                naming.value(), declared, scope, Wording.quote(naming.name().text()));
        return new Typed(
                new Code.Naming(
                        naming.at(),
                        naming.name().text(),
                        value.code(),
                        new Annotations(this).check(naming.annotations(), Annotations.Target.NAME, scope)),
                naming.type() == null ? value.type() : declared);
    }
}
