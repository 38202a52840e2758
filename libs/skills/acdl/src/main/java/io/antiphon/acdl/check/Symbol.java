package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.Expression;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.acdl.syntax.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a name stands for. The checker fills in what it learns of each. */
public abstract sealed class Symbol {

    private final String name;
    final List<Code.Call> annotations = new ArrayList<>();

    private Symbol(String name) {
        this.name = name;
    }

    /** With its namespace. */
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
        return Core.NAMESPACES.contains(namespace());
    }

    public List<Code.Call> annotations(String annotation) {
        return annotations.stream().filter(each -> each.calls(annotation)).toList();
    }

    /** A record, an enum or a slot type. */
    public static final class OfType extends Symbol {

        final List<String> variables;
        final List<Type.Named> parents = new ArrayList<>();
        final Map<String, Type.Field> fields = new LinkedHashMap<>();
        final Set<String> items = new LinkedHashSet<>();

        @Nullable
        String slotType;

        OfType(String name, List<String> variables) {
            super(name);
            this.variables = variables;
        }
    }

    /** An action, a dialog, or a function of the core library. */
    public static final class OfFunction extends Symbol {

        /** One way through a dialog. */
        public record Sample(Place at, Code body, List<Code.Call> annotations) {}

        final Map<String, Code> defaults = new HashMap<>();
        final List<Sample> samples = new ArrayList<>();
        final Set<OfFunction> mentioned = new LinkedHashSet<>();
        Type.Signature signature = new Type.Signature("", List.of(), Map.of(), UNKNOWN);
        private final Place at;

        OfFunction(String name, Place at) {
            super(name);
            this.at = at;
        }

        public Place at() {
            return at;
        }

        public Type.Signature signature() {
            return signature;
        }

        public boolean isDialog() {
            return signature.kind().equals("dialog");
        }

        public Optional<Code> defaultOf(String parameter) {
            return Optional.ofNullable(defaults.get(parameter));
        }

        public List<Sample> samples() {
            return samples;
        }

        /** The dialogs and actions that its samples and defaults name. */
        public Set<OfFunction> mentioned() {
            return mentioned;
        }
    }

    /** A named expression outside any dialog. */
    public static final class OfValue extends Symbol {

        final Expression.Naming naming;
        final Source source;

        @Nullable
        Typed checked;

        boolean checking;

        OfValue(String name, Expression.Naming naming, Source source) {
            super(name);
            this.naming = naming;
            this.source = source;
        }

        public Code code() {
            return checked == null ? new Code.Faulty(naming.at()) : checked.code();
        }
    }

    /** A file under {@code prompts} or {@code displays}. */
    public static final class OfDocument extends Symbol {

        private final String path;

        OfDocument(String name, String path) {
            super(name);
            this.path = path;
        }

        public String path() {
            return path;
        }

        public boolean isSpoken() {
            return namespace().equals(Core.PROMPTS);
        }
    }
}
