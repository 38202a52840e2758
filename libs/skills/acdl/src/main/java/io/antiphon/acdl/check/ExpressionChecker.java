package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.NOTHING;
import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.AcdlExpression;
import io.antiphon.acdl.syntax.AcdlExpression.Name;
import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.acdl.syntax.NestingLimit;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Resolves the names in an expression and determines its type. */
final class ExpressionChecker {

    private final SymbolTable symbols;
    private final Function<AcdlSourceFile, TypeCheckScope> files;
    private final CallChecker calls;
    private final NestingLimit nestingLimit = new NestingLimit();

    ExpressionChecker(SymbolTable symbols, Function<AcdlSourceFile, TypeCheckScope> files) {
        this.symbols = symbols;
        this.files = files;
        this.calls = new CallChecker(this, symbols);
    }

    /**
     * Checks an expression, and reports an error if it does not have the wanted type.
     *
     * @param subject the subject of the error message, such as "The condition"
     */
    TypedExpression require(AcdlExpression expression, AcdlType wanted, TypeCheckScope scope, String subject) {
        return requireType(check(expression, wanted, scope), wanted, scope, subject);
    }

    TypedExpression requireType(TypedExpression given, AcdlType wanted, TypeCheckScope scope, String subject) {
        if (TypeRules.isAssignable(given.type(), wanted)) {
            return given;
        }
        CheckedExpression last = given.code() instanceof CheckedExpression.Block block
                        && !block.statements().isEmpty()
                ? block.statements().getLast()
                : given.code();
        return scope.reportError(
                last.at(),
                "%s must be of the type %s, not %s."
                        .formatted(
                                subject,
                                FindingText.quote(wanted.displayName()),
                                FindingText.quote(given.type().displayName())),
                TypeRules.asCoreType(given.type(), "Type").isPresent()
                        ? "To create a value of a type, put its fields in braces after the type's name."
                        : "Use a value of that type, or change the declaration.");
    }

    /**
     * Checks an expression.
     *
     * @param hint the expected type, which is used for object literals without a type name and for omitted type
     *     arguments
     */
    TypedExpression check(AcdlExpression expression, AcdlType hint, TypeCheckScope scope) {
        SourcePosition at = expression.at();
        TypedExpression typed = nestingLimit.within(at, () -> switch (expression) {
            case AcdlExpression.Literal literal ->
                new TypedExpression(new CheckedExpression.Constant(at, literal.value()), typeOf(literal.value()));
            case Name name -> checkName(name, scope);
            case AcdlExpression.Member member -> checkMember(member, scope);
            case AcdlExpression.ListLiteral listLiteral -> checkList(listLiteral, hint, scope);
            case AcdlExpression.Call call -> calls.checkCall(call, hint, scope);
            case AcdlExpression.Operation operation -> calls.checkOperation(operation, scope);
            case AcdlExpression.ObjectLiteral objectLiteral -> calls.checkFields(objectLiteral, hint, scope);
            case AcdlExpression.Conditional conditional -> checkConditional(conditional, hint, scope);
            case AcdlExpression.Block block -> checkBlock(block, hint, scope.inner());
            case AcdlExpression.Assignment assignment -> checkAssignment(assignment, scope);
        });
        return new TypedExpression(typed.code(), TypeRules.limitSize(typed.type()));
    }

    /** Checks a named value when it is first needed, because a name can be used above its declaration. */
    TypedExpression checkValue(AcdlSymbol.OfValue value) {
        TypeCheckScope scope = files.apply(value.source);
        if (value.checking) {
            return scope.reportError(
                    value.assignment.at(),
                    "%s is defined by itself.".formatted(FindingText.quote(value.simpleName())),
                    "Change the definition so that it does not refer to itself.");
        }
        if (value.checked == null) {
            value.checking = true;
            value.checked = TypedExpression.invalid(value.assignment.at());
            try {
                value.checked = checkAssignment(value.assignment, scope);
            } finally {
                value.checking = false;
            }
        }
        return value.checked;
    }

    TypedExpression checkGlobal(SourcePosition at, AcdlSymbol symbol, TypeCheckScope scope) {
        AcdlType type = switch (symbol) {
            case AcdlSymbol.OfValue value -> checkValue(value).type();
            case AcdlSymbol.OfDocument document -> symbols.coreType(document.isSpoken() ? "APLA" : "APL");
            case AcdlSymbol.OfType named -> symbols.coreType("Type", new AcdlType.Named(named, List.of()));
            case AcdlSymbol.OfFunction function -> {
                scope.mentioned().add(function);
                yield function.signature;
            }
        };
        return new TypedExpression(new CheckedExpression.Global(at, symbol), type);
    }

    private AcdlType typeOf(JsonNode literal) {
        return literal.isNull()
                ? NOTHING
                : symbols.coreType(literal.isString() ? "String" : literal.isNumber() ? "Number" : "Boolean");
    }

    private TypedExpression checkName(Name name, TypeCheckScope scope) {
        return find(name, scope).orElseGet(() -> {
            scope.names().reportUnknown(name, "name", scope.locals().keySet());
            return TypedExpression.invalid(name.at());
        });
    }

    private Optional<TypedExpression> find(Name name, TypeCheckScope scope) {
        return Optional.ofNullable(scope.locals().get(name.text()))
                .map(type -> new TypedExpression(new CheckedExpression.Local(name.at(), name.text()), type))
                .or(() -> scope.names()
                        .find(name, false)
                        .or(() -> scope.names().find(name, true))
                        .map(symbol -> checkGlobal(name.at(), symbol, scope)));
    }

    private TypedExpression checkMember(AcdlExpression.Member member, TypeCheckScope scope) {
        Optional<Name> whole = member.asQualifiedName()
                .filter(name -> !scope.locals()
                        .containsKey(name.text().substring(0, name.text().indexOf('.'))));
        Optional<Name> namespace = member.owner()
                .asQualifiedName()
                .filter(name -> symbols.namespaces().contains(name.text()));
        if (whole.isPresent()
                && namespace.isPresent()
                && (symbols.find(whole.get().text()).isPresent()
                        || find(namespace.get(), scope).isEmpty())) {
            return checkName(whole.get(), scope);
        }
        TypedExpression owner = check(member.owner(), UNKNOWN, scope);
        String name = member.name().text();
        var code = new CheckedExpression.Member(member.at(), owner.code(), name);
        if (owner.type().equals(UNKNOWN)) {
            return new TypedExpression(code, UNKNOWN);
        }
        Map<String, AcdlType> members = membersOf(owner);
        AcdlType type = members.get(name);
        if (type == null) {
            String subject = member.owner()
                    .asQualifiedName()
                    .map(dotted -> FindingText.quote(dotted.text()))
                    .orElse("The type " + FindingText.quote(owner.type().displayName()));
            return scope.reportError(
                    member.at(),
                    "%s has no %s.".formatted(subject, FindingText.quote(name)),
                    scope.findings().didYouMean(name, members.keySet()) + CallChecker.describeNames(members.keySet()));
        }
        boolean item =
                owner.code() instanceof CheckedExpression.Global global && global.symbol() instanceof AcdlSymbol.OfType;
        return new TypedExpression(
                item ? new CheckedExpression.Constant(member.at(), JsonNodeFactory.instance.stringNode(name)) : code,
                type);
    }

    private Map<String, AcdlType> membersOf(TypedExpression owner) {
        var members = new LinkedHashMap<String, AcdlType>();
        if (owner.code() instanceof CheckedExpression.Global global
                && global.symbol() instanceof AcdlSymbol.OfType choices) {
            choices.items.forEach(item -> members.put(item, new AcdlType.Named(choices, List.of())));
        } else if (owner.type() instanceof AcdlType.Signature function) {
            members.put("arguments", asArguments(function.parameters()));
        } else {
            if (TypeRules.asCoreType(owner.type(), "Function").isPresent()) {
                members.put("arguments", UNKNOWN);
            }
            TypeRules.asCoreType(owner.type(), "Argument")
                    .ifPresent(
                            argument -> members.put("properties", asArguments(TypeRules.fields(argument.argument(0)))));
            TypeRules.fields(owner.type()).forEach((name, field) -> members.put(name, field.type()));
        }
        return members;
    }

    private AcdlType asArguments(Map<String, AcdlType.Field> parameters) {
        var arguments = new LinkedHashMap<String, AcdlType.Field>();
        parameters.forEach((name, field) ->
                arguments.put(name, new AcdlType.Field(symbols.coreType("Argument", field.type()), false)));
        return new AcdlType.Members(arguments);
    }

    private TypedExpression checkList(AcdlExpression.ListLiteral list, AcdlType hint, TypeCheckScope scope) {
        AcdlType wanted = TypeRules.itemType(hint).orElse(UNKNOWN);
        List<TypedExpression> items = list.items().stream()
                .map(item -> require(item, wanted, scope, "The item"))
                .toList();
        AcdlType first = items.isEmpty() ? wanted : items.getFirst().type();
        AcdlType common = items.stream().allMatch(item -> TypeRules.isAssignable(item.type(), first))
                ? first
                : wanted.equals(UNKNOWN) ? symbols.coreType("Thing") : wanted;
        return new TypedExpression(
                new CheckedExpression.ListLiteral(
                        list.at(), items.stream().map(TypedExpression::code).toList()),
                symbols.coreType("List", common));
    }

    private TypedExpression checkConditional(AcdlExpression.Conditional written, AcdlType hint, TypeCheckScope scope) {
        TypedExpression condition = require(written.condition(), symbols.coreType("Boolean"), scope, "The condition");
        TypedExpression then = check(written.then(), hint, scope);
        TypedExpression otherwise = check(written.otherwise(), hint, scope);
        AcdlType type = TypeRules.isAssignable(otherwise.type(), then.type())
                ? then.type()
                : then.type().equals(NOTHING) ? otherwise.type() : symbols.coreType("Thing");
        return new TypedExpression(
                new CheckedExpression.Conditional(written.at(), condition.code(), then.code(), otherwise.code()), type);
    }

    private TypedExpression checkBlock(AcdlExpression.Block block, AcdlType hint, TypeCheckScope scope) {
        var statements = new ArrayList<CheckedExpression>();
        AcdlType last = NOTHING;
        for (AcdlExpression statement : block.statements()) {
            TypedExpression typed =
                    check(statement, statements.size() == block.statements().size() - 1 ? hint : UNKNOWN, scope);
            if (statement instanceof AcdlExpression.Assignment assignment) {
                scope.locals().put(assignment.name().text(), typed.type());
            }
            statements.add(typed.code());
            last = typed.type();
        }
        return new TypedExpression(new CheckedExpression.Block(block.at(), statements), last);
    }

    private TypedExpression checkAssignment(AcdlExpression.Assignment assignment, TypeCheckScope scope) {
        AcdlType declared = assignment.type() == null ? UNKNOWN : scope.resolveType(assignment.type());
        TypedExpression value = require(
                assignment.value(),
                declared,
                scope,
                FindingText.quote(assignment.name().text()));
        return new TypedExpression(
                new CheckedExpression.Assignment(
                        assignment.at(),
                        assignment.name().text(),
                        value.code(),
                        new AnnotationChecker(this)
                                .check(assignment.annotations(), AnnotationChecker.Target.NAME, scope)),
                assignment.type() == null ? value.type() : declared);
    }
}
