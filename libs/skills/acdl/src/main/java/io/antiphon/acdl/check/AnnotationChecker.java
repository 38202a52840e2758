package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.AcdlExpression;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Checks that each annotation is known, and is allowed on the kind of declaration that has it. */
record AnnotationChecker(ExpressionChecker expressions) {

    enum Target {
        ACTION("validateArg"),
        DIALOG("locale"),
        SAMPLE("locale when"),
        NAME("locale generated"),
        TYPE("catalog generated");

        private final String allowed;

        Target(String allowed) {
            this.allowed = allowed;
        }
    }

    static String nameOf(AcdlExpression.Call annotation) {
        return annotation.callee().asQualifiedName().orElseThrow().text().replace(CoreLibrary.CONVERSATIONS + ".", "");
    }

    List<CheckedExpression.Call> check(List<AcdlExpression.Call> written, Target target, TypeCheckScope scope) {
        List<String> allowed = List.of(target.allowed.split(" "));
        var checked = new ArrayList<CheckedExpression.Call>();
        for (AcdlExpression.Call annotation : written) {
            String name = nameOf(annotation);
            // Use the full name, because a parameter may also be called "locale" or "when".
            var call = new AcdlExpression.Call(
                    annotation.at(),
                    new AcdlExpression.Name(annotation.at(), CoreLibrary.CONVERSATIONS + "." + name),
                    annotation.typeArguments(),
                    annotation.arguments());
            if (!allowed.contains(name)) {
                scope.reportError(
                        annotation.at(),
                        "This %s cannot have the annotation %s."
                                .formatted(target.name().toLowerCase(Locale.ROOT), FindingText.quote(name)),
                        scope.findings().didYouMean(name, allowed) + "The allowed annotations are @"
                                + String.join(" and @", allowed) + ".");
            } else if (expressions.check(call, UNKNOWN, scope).code() instanceof CheckedExpression.Call valid) {
                checked.add(valid);
            }
        }
        return checked;
    }
}
