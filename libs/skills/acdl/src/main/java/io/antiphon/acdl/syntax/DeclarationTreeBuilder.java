package io.antiphon.acdl.syntax;

import io.antiphon.acdl.grammar.AcdlParser;
import io.antiphon.acdl.syntax.AcdlDeclaration.Header;
import io.antiphon.acdl.syntax.AcdlDeclaration.Variable;
import io.antiphon.acdl.syntax.AcdlExpression.Call;
import io.antiphon.acdl.syntax.AcdlExpression.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts ANTLR's parse tree of a file to {@link AcdlDeclaration}s. */
final class DeclarationTreeBuilder {

    private final String path;
    private final ExpressionTreeBuilder expressions;

    DeclarationTreeBuilder(String path) {
        this.path = path;
        this.expressions = new ExpressionTreeBuilder(path);
    }

    AcdlSourceFile build(AcdlParser.FileContext file) {
        return new AcdlSourceFile(
                path,
                file.qualifiedName().getText(),
                file.importLine().stream()
                        .map(line -> new AcdlSourceFile.Import(
                                expressions.name(line.qualifiedName()), line.everything != null))
                        .toList(),
                file.declaration().stream().map(this::declaration).toList());
    }

    private AcdlDeclaration declaration(AcdlParser.DeclarationContext tree) {
        List<Call> annotations = expressions.annotations(tree.annotation());
        return switch (tree.getChild(annotations.size())) {
            case AcdlParser.TypeDeclarationContext type ->
                new AcdlDeclaration.OfType(
                        expressions.name(type.name()),
                        variables(type.typeParameters()),
                        type.type().stream().map(expressions::type).toList(),
                        type.field().stream()
                                .map(field -> new Variable(
                                        expressions.name(field.name()),
                                        expressions.type(field.type()),
                                        null,
                                        field.optional != null,
                                        null))
                                .toList(),
                        List.of(),
                        annotations);
            case AcdlParser.EnumDeclarationContext choices -> {
                List<Name> names =
                        choices.name().stream().map(expressions::name).toList();
                yield new AcdlDeclaration.OfType(
                        names.getFirst(), List.of(), List.of(), List.of(), names.subList(1, names.size()), annotations);
            }
            case AcdlParser.ActionContext action ->
                new AcdlDeclaration.OfFunction(
                        expressions.name(action.signature().name()),
                        header("action", action.signature()),
                        List.of(),
                        annotations);
            case AcdlParser.DialogContext dialog -> dialog(dialog, annotations);
            default -> new AcdlDeclaration.OfValue(expressions.assignment(tree.naming(), true, annotations));
        };
    }

    private AcdlDeclaration dialog(AcdlParser.DialogContext tree, List<Call> annotations) {
        AcdlParser.SignatureContext signature = tree.signature();
        return new AcdlDeclaration.OfFunction(
                expressions.name(signature == null ? tree.name() : signature.name()),
                signature == null
                        ? new Header("dialog", variables(tree.typeParameters()), List.of(), typeIfAny(tree.type()))
                        : header("dialog", signature),
                tree.sample().stream()
                        .map(sample -> new AcdlDeclaration.Sample(
                                expressions.block(sample.block()), expressions.annotations(sample.annotation())))
                        .toList(),
                annotations);
    }

    private Header header(String kind, AcdlParser.SignatureContext tree) {
        return new Header(
                kind,
                variables(tree.typeParameters()),
                tree.parameter().stream().map(this::parameter).toList(),
                typeIfAny(tree.type()));
    }

    private Variable parameter(AcdlParser.ParameterContext tree) {
        AcdlParser.SignatureContext function = tree.signature();
        return new Variable(
                expressions.name(function == null ? tree.name() : function.name()),
                typeIfAny(tree.type()),
                function == null ? null : header(tree.kind == null ? "" : tree.kind.getText(), function),
                tree.optional != null,
                tree.expression() == null ? null : expressions.build(tree.expression()));
    }

    private List<Name> variables(AcdlParser.@Nullable TypeParametersContext tree) {
        return tree == null
                ? List.of()
                : tree.typeParameter().stream()
                        .map(each -> expressions.name(each.name()))
                        .toList();
    }

    private AcdlExpression.@Nullable TypeName typeIfAny(AcdlParser.@Nullable TypeContext tree) {
        return tree == null ? null : expressions.type(tree);
    }
}
