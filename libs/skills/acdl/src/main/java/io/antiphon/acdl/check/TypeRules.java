package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.NOTHING;
import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;

import io.antiphon.acdl.check.AcdlType.Field;
import io.antiphon.acdl.check.AcdlType.Named;
import io.antiphon.acdl.check.AcdlType.Signature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rules of ACDL's type system: inheritance, assignability and type inference. */
public final class TypeRules {

    /**
     * The slot type that is used for a field of type String. It matches a name that is recognized only by its position
     * in the sentence.
     */
    public static final String ANY_WORDS = "AMAZON.Phrase";

    private static final int MAX_SIZE = 500;
    private static final int MAX_DEPTH = 50;

    private TypeRules() {}

    /** Returns the type's fields, including the inherited ones. */
    public static Map<String, Field> fields(AcdlType type) {
        if (type instanceof AcdlType.Members members) {
            return members.fields();
        }
        var all = new LinkedHashMap<String, Field>();
        selfAndSupertypes(type)
                .reversed()
                .forEach(each -> all.putAll(AcdlType.substitute(each.symbol().fields, typeArguments(each))));
        return all;
    }

    /** Returns the type of the items, if the type is a list. */
    public static Optional<AcdlType> itemType(AcdlType type) {
        return asCoreType(type, "List").map(list -> list.argument(0));
    }

    /**
     * Returns the slot type that recognizes values of this type. The result is empty if users cannot say such values.
     */
    public static Optional<String> slotType(AcdlType type) {
        Optional<String> declared = ownSlotType(type);
        if (declared.isPresent()) {
            return declared;
        }
        if (asCoreType(type, "Number").isPresent()) {
            return Optional.of("AMAZON.NUMBER");
        }
        return asCoreType(type, "String").isPresent() ? Optional.of(ANY_WORDS) : Optional.empty();
    }

    /** Returns the named core library type with its type arguments, if the given type is or extends it. */
    public static Optional<Named> asCoreType(AcdlType type, String coreType) {
        return selfAndSupertypes(type).stream()
                .filter(each -> isCoreType(each, coreType))
                .findFirst();
    }

    /** Replaces a very large type with UNKNOWN, because each declaration can double the size of a type. */
    static AcdlType limitSize(AcdlType type) {
        var open = new ArrayDeque<>(List.of(type));
        for (int seen = 0; !open.isEmpty(); seen++) {
            if (seen > MAX_SIZE) {
                return UNKNOWN;
            }
            open.pop().parts().forEach(open::push);
        }
        return type;
    }

    /** Returns the type and all its supertypes, with the nearest first. */
    static List<Named> selfAndSupertypes(AcdlType type) {
        var found = new ArrayList<Named>();
        if (type instanceof Named named) {
            found.add(named);
        }
        for (int i = 0; i < found.size() && i < MAX_DEPTH; i++) {
            Named child = found.get(i);
            for (Named parent : child.symbol().parents) {
                if (found.stream().noneMatch(each -> each.symbol().equals(parent.symbol()))
                        && limitSize(parent.substitute(typeArguments(child))) instanceof Named known) {
                    found.add(known);
                }
            }
        }
        return found;
    }

    static Map<String, AcdlType> typeArguments(Named type) {
        var given = new HashMap<String, AcdlType>();
        IntStream.range(0, type.symbol().variables.size())
                .forEach(i -> given.put(type.symbol().variables.get(i), type.argument(i)));
        return given;
    }

    static boolean isAssignable(AcdlType given, AcdlType wanted) {
        return new AssignabilityCheck().fits(given, wanted);
    }

    /**
     * Infers type variables. Each variable of the pattern that is still unknown gets the type at the same position in
     * the given type.
     */
    static void infer(AcdlType pattern, AcdlType given, Map<String, AcdlType> variables) {
        if (pattern instanceof AcdlType.Variable variable) {
            variables.computeIfPresent(
                    variable.name(), (name, known) -> known.equals(UNKNOWN) && !given.equals(NOTHING) ? given : known);
        } else if (pattern instanceof Named named) {
            (isCoreType(named, "Args")
                            ? asCoreType(given, "List").stream()
                            : selfAndSupertypes(given).stream()
                                    .filter(each -> each.symbol().equals(named.symbol())))
                    .forEach(same -> inferEach(named, same, variables));
        } else if (pattern instanceof Signature && given instanceof Signature) {
            inferEach(pattern, given, variables);
        }
    }

    private static void inferEach(AcdlType pattern, AcdlType given, Map<String, AcdlType> variables) {
        List<AcdlType> patterns = pattern.parts().toList();
        List<AcdlType> types = given.parts().toList();
        if (patterns.size() == types.size()) {
            IntStream.range(0, types.size()).forEach(i -> infer(patterns.get(i), types.get(i), variables));
        }
    }

    private static Optional<String> ownSlotType(AcdlType type) {
        return selfAndSupertypes(type).stream()
                .map(each -> each.symbol().slotType)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static boolean isCoreType(Named type, String coreType) {
        return type.symbol().isCore() && type.symbol().simpleName().equals(coreType);
    }

    /**
     * One assignability check. When it meets the same pair of recursive types again, it assumes that they are
     * assignable.
     */
    private static final class AssignabilityCheck {

        private final Set<List<AcdlSymbol>> assumed = new HashSet<>();

        boolean fits(AcdlType given, AcdlType wanted) {
            if (given.equals(UNKNOWN) || given.equals(NOTHING) || wanted.equals(UNKNOWN)) {
                return true;
            }
            return switch (wanted) {
                case Named named when isCoreType(named, "Thing") -> true;
                case Named named
                when given instanceof Signature function ->
                    isCoreType(named, "Function")
                            || (named.symbol().isCore()
                                    && named.symbol().simpleName().equalsIgnoreCase(function.kind()));
                case Named named -> fitsNamed(given, named);
                case Signature function -> given instanceof Signature other && fitsSignature(other, function);
                case AcdlType.Members members -> hasFields(given, members);
                case AcdlType.Variable variable -> given.equals(variable);
            };
        }

        private boolean fitsNamed(AcdlType given, Named wanted) {
            Optional<Named> same = isCoreType(wanted, "Args")
                    ? asCoreType(given, "List")
                    : selfAndSupertypes(given).stream()
                            .filter(each -> each.symbol().equals(wanted.symbol()))
                            .findFirst();
            if (same.isPresent()) {
                return IntStream.range(0, wanted.arguments().size())
                        .allMatch(i -> fits(same.get().argument(i), wanted.argument(i)));
            }
            // A plain String is compatible with any slot type for text, and all number types are compatible. Two
            // different slot types for text are not: a date is not a city.
            for (String plain : List.of("String", "Number")) {
                if (asCoreType(wanted, plain).isPresent()) {
                    return asCoreType(given, plain).isPresent()
                            && (plain.equals("Number")
                                    || ownSlotType(given).isEmpty()
                                    || ownSlotType(wanted).isEmpty());
                }
            }
            boolean again = given instanceof Named named && !assumed.add(List.of(named.symbol(), wanted.symbol()));
            return again || assumed.size() > MAX_DEPTH || (!wanted.symbol().isCore() && hasFields(given, wanted));
        }

        /** Returns whether the given record has the fields of the wanted record, which makes it assignable. */
        private boolean hasFields(AcdlType given, AcdlType wanted) {
            Map<String, Field> have = fields(given);
            Map<String, Field> need = fields(wanted);
            return !Collections.disjoint(have.keySet(), need.keySet())
                    && need.entrySet().stream()
                            .allMatch(field -> Optional.ofNullable(have.get(field.getKey()))
                                    .map(own ->
                                            fits(own.type(), field.getValue().type()))
                                    .orElse(field.getValue().optional()));
        }

        private boolean fitsSignature(Signature generic, Signature wanted) {
            Signature given = (Signature) generic.substitute(generic.variables().stream()
                    .collect(Collectors.toMap(name -> name, name -> UNKNOWN, (one, other) -> one)));
            List<Field> takes = List.copyOf(given.parameters().values());
            List<Field> gets = List.copyOf(wanted.parameters().values());
            return (wanted.kind().isEmpty() || wanted.kind().equals(given.kind()))
                    && takes.size() >= gets.size()
                    && IntStream.range(0, takes.size())
                            .allMatch(i -> i < gets.size()
                                    ? fits(gets.get(i).type(), takes.get(i).type())
                                    : takes.get(i).optional())
                    && (wanted.result().equals(NOTHING) || fits(given.result(), wanted.result()));
        }
    }
}
