package io.antiphon.acdl.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The type of an expression. */
public sealed interface Type {

    record Variable(String name) implements Type {

        /** What could not be told, often because of a fault that has been reported. It fits everywhere. */
        public static final Type UNKNOWN = new Variable("?");

        public static final Type NOTHING = new Variable("Nothing");
    }

    record Named(Symbol.OfType symbol, List<Type> arguments) implements Type {

        Type argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Variable.UNKNOWN;
        }
    }

    /** That of a function.
     *
     * @param kind {@code action}, {@code dialog}, or empty for either */
    record Signature(String kind, List<String> variables, Map<String, Field> parameters, Type result) implements Type {}

    /** Fields without a declared type, such as an action's {@code arguments}. */
    record Members(Map<String, Field> fields) implements Type {}

    /** A field or a parameter. */
    record Field(Type type, boolean optional) {}

    /** As an author would write it. */
    default String text() {
        return switch (this) {
            case Variable variable -> variable.name();
            case Named named ->
                named.symbol().simpleName()
                        + (named.arguments().isEmpty() ? "" : texts(named.arguments().stream(), "<", ">"));
            case Signature signature ->
                (signature.kind() + " " + signature.result().text()).strip()
                        + texts(signature.parameters().values().stream().map(Field::type), " (", ")");
            case Members members -> "{" + String.join(", ", members.fields().keySet()) + "}";
        };
    }

    /** The types that it is made of. */
    default Stream<Type> parts() {
        return switch (this) {
            case Variable variable -> Stream.empty();
            case Named named -> named.arguments().stream();
            case Signature signature ->
                Stream.concat(signature.parameters().values().stream().map(Field::type), Stream.of(signature.result()));
            case Members members -> members.fields().values().stream().map(Field::type);
        };
    }

    /** With the given types in the place of variables. */
    default Type with(Map<String, Type> given) {
        return switch (this) {
            case Variable variable -> given.getOrDefault(variable.name(), this);
            case Named named ->
                new Named(
                        named.symbol(),
                        named.arguments().stream().map(each -> each.with(given)).toList());
            case Signature signature ->
                new Signature(
                        signature.kind(),
                        signature.variables(),
                        with(signature.parameters(), given),
                        signature.result().with(given));
            case Members members -> new Members(with(members.fields(), given));
        };
    }

    static Map<String, Field> with(Map<String, Field> fields, Map<String, Type> given) {
        var changed = new LinkedHashMap<String, Field>();
        fields.forEach((name, field) ->
                changed.put(name, new Field(Types.bounded(field.type().with(given)), field.optional())));
        return changed;
    }

    private static String texts(Stream<Type> types, String before, String after) {
        return types.map(Type::text).collect(Collectors.joining(", ", before, after));
    }
}
