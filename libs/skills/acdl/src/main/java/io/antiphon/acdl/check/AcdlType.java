package io.antiphon.acdl.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The type of an ACDL expression. */
public sealed interface AcdlType {

    record Variable(String name) implements AcdlType {

        /**
         * A type that could not be determined, often because of an error that has been reported. It is compatible with
         * every type.
         */
        public static final AcdlType UNKNOWN = new Variable("?");

        public static final AcdlType NOTHING = new Variable("Nothing");
    }

    record Named(AcdlSymbol.OfType symbol, List<AcdlType> arguments) implements AcdlType {

        AcdlType argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Variable.UNKNOWN;
        }
    }

    /**
     * The type of a function.
     *
     * @param kind {@code action}, {@code dialog}, or an empty string for either
     */
    record Signature(String kind, List<String> variables, Map<String, Field> parameters, AcdlType result)
            implements AcdlType {}

    /** A set of fields that has no named type, such as an action's {@code arguments}. */
    record Members(Map<String, Field> fields) implements AcdlType {}

    /** A field or a parameter. */
    record Field(AcdlType type, boolean optional) {}

    /** Returns the type as an author would write it. */
    default String displayName() {
        return switch (this) {
            case Variable variable -> variable.name();
            case Named named ->
                named.symbol().simpleName()
                        + (named.arguments().isEmpty() ? "" : texts(named.arguments().stream(), "<", ">"));
            case Signature signature ->
                (signature.kind() + " " + signature.result().displayName()).strip()
                        + texts(signature.parameters().values().stream().map(Field::type), " (", ")");
            case Members members -> "{" + String.join(", ", members.fields().keySet()) + "}";
        };
    }

    /** Returns the types that this type is directly composed of. */
    default Stream<AcdlType> parts() {
        return switch (this) {
            case Variable variable -> Stream.empty();
            case Named named -> named.arguments().stream();
            case Signature signature ->
                Stream.concat(signature.parameters().values().stream().map(Field::type), Stream.of(signature.result()));
            case Members members -> members.fields().values().stream().map(Field::type);
        };
    }

    /** Returns this type with its type variables replaced by the given types. */
    default AcdlType substitute(Map<String, AcdlType> given) {
        return switch (this) {
            case Variable variable -> given.getOrDefault(variable.name(), this);
            case Named named ->
                new Named(
                        named.symbol(),
                        named.arguments().stream()
                                .map(each -> each.substitute(given))
                                .toList());
            case Signature signature ->
                new Signature(
                        signature.kind(),
                        signature.variables(),
                        substitute(signature.parameters(), given),
                        signature.result().substitute(given));
            case Members members -> new Members(substitute(members.fields(), given));
        };
    }

    static Map<String, Field> substitute(Map<String, Field> fields, Map<String, AcdlType> given) {
        var changed = new LinkedHashMap<String, Field>();
        fields.forEach((name, field) ->
                changed.put(name, new Field(TypeRules.limitSize(field.type().substitute(given)), field.optional())));
        return changed;
    }

    private static String texts(Stream<AcdlType> types, String before, String after) {
        return types.map(AcdlType::displayName).collect(Collectors.joining(", ", before, after));
    }
}
