package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.Expression;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Checks that each annotation is one, and stands where it can. */
record Annotations(ExpressionChecker expressions) {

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

    static String nameOf(Expression.Call annotation) {
        return annotation.callee().dotted().orElseThrow().text().replace(Core.CONVERSATIONS + ".", "");
    }

    List<Code.Call> check(List<Expression.Call> written, Target target, Scope scope) {
        List<String> allowed = List.of(target.allowed.split(" "));
        var checked = new ArrayList<Code.Call>();
        for (Expression.Call annotation : written) {
            String name = nameOf(annotation);
            // By its full name, as a parameter may be called "locale" or "when".
            var call = new Expression.Call(
                    annotation.at(),
                    new Expression.Name(annotation.at(), Core.CONVERSATIONS + "." + name),
                    annotation.typeArguments(),
                    annotation.arguments());
            if (!allowed.contains(name)) {
                scope.fault(
                        annotation.at(),
                        "This %s cannot have the annotation %s."
                                .formatted(target.name().toLowerCase(Locale.ROOT), Wording.quote(name)),
                        scope.findings().didYouMean(name, allowed) + "It can have @" + String.join(" and @", allowed)
                                + ".");
            } else if (expressions.check(call, UNKNOWN, scope).code() instanceof Code.Call sound) {
                checked.add(sound);
            }
        }
        return checked;
    }
}
