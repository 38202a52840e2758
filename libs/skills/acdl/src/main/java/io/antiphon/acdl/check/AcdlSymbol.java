package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.AcdlExpression;
import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.acdl.syntax.SourcePosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type, function, value or document that a name refers to. The checker fills in the details of each symbol as it
 * goes.
 */
public abstract sealed class AcdlSymbol {

    private final String name;
    final List<CheckedExpression.Call> annotations = new ArrayList<>();

    private AcdlSymbol(String name) {
        this.name = name;
    }

    /** Returns the full name, with its namespace. */
    public String name() {
        return name;
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public String namespace() {
        return name.substring(0, name.lastIndexOf('.'));
    }

    public boolean isCore() {
        return CoreLibrary.NAMESPACES.contains(namespace());
    }

    public List<CheckedExpression.Call> annotations(String annotation) {
        return annotations.stream().filter(each -> each.calls(annotation)).toList();
    }

    /** A record type, an enum or a slot type. */
    public static final class OfType extends AcdlSymbol {

        final List<String> variables;
        final List<AcdlType.Named> parents = new ArrayList<>();
        final Map<String, AcdlType.Field> fields = new LinkedHashMap<>();
        final Set<String> items = new LinkedHashSet<>();

        @Nullable
        String slotType;

        OfType(String name, List<String> variables) {
            super(name);
            this.variables = variables;
        }
    }

    /** An action, a dialog, or a function of the core library. */
    public static final class OfFunction extends AcdlSymbol {

        /** One sample conversation of a dialog. */
        public record Sample(SourcePosition at, CheckedExpression body, List<CheckedExpression.Call> annotations) {}

        final Map<String, CheckedExpression> defaults = new HashMap<>();
        final List<Sample> samples = new ArrayList<>();
        final Set<OfFunction> mentioned = new LinkedHashSet<>();
        AcdlType.Signature signature = new AcdlType.Signature("", List.of(), Map.of(), UNKNOWN);
        private final SourcePosition at;

        OfFunction(String name, SourcePosition at) {
            super(name);
            this.at = at;
        }

        public SourcePosition at() {
            return at;
        }

        public AcdlType.Signature signature() {
            return signature;
        }

        public boolean isDialog() {
            return signature.kind().equals("dialog");
        }

        public Optional<CheckedExpression> defaultOf(String parameter) {
            return Optional.ofNullable(defaults.get(parameter));
        }

        public List<Sample> samples() {
            return samples;
        }

        /** Returns the dialogs and actions that the function's samples and default values refer to. */
        public Set<OfFunction> mentioned() {
            return mentioned;
        }
    }

    /** A named expression outside any dialog. */
    public static final class OfValue extends AcdlSymbol {

        final AcdlExpression.Assignment assignment;
        final AcdlSourceFile source;

        @Nullable
        TypedExpression checked;

        boolean checking;

        OfValue(String name, AcdlExpression.Assignment assignment, AcdlSourceFile source) {
            super(name);
            this.assignment = assignment;
            this.source = source;
        }

        public CheckedExpression code() {
            return checked == null ? new CheckedExpression.Invalid(assignment.at()) : checked.code();
        }
    }

    /** An APLA or APL document under {@code prompts} or {@code displays}. */
    public static final class OfDocument extends AcdlSymbol {

        private final String path;

        OfDocument(String name, String path) {
            super(name);
            this.path = path;
        }

        public String path() {
            return path;
        }

        public boolean isSpoken() {
            return namespace().equals(CoreLibrary.PROMPTS);
        }
    }
}
