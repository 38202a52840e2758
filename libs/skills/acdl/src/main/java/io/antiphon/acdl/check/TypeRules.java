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

/** How types relate: what they inherit, and what fits where. */
public final class TypeRules {

    /** What a slot of type String is to the understanding: a name of something, known only by its place in the sentence. */
    public static final String ANY_WORDS = "AMAZON.Phrase";

    private static final int MAX_SIZE = 500;
    private static final int MAX_DEPTH = 50;

    private TypeRules() {}

    /** Its fields, the inherited ones too. */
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

    /** The type of its items, if it is a list. */
    public static Optional<AcdlType> itemType(AcdlType type) {
        return asCoreType(type, "List").map(list -> list.argument(0));
    }

    /** The slot type that can give its values, if users can say them. */
    public static Optional<String> slotType(AcdlType type) {
        return ownSlotType(type)
                .or(() -> asCoreType(type, "Number").map(any -> "AMAZON.NUMBER"))
                .or(() -> asCoreType(type, "String").map(any -> ANY_WORDS));
    }

    /** The type as one of the core library's that it extends. */
    public static Optional<Named> asCoreType(AcdlType type, String coreType) {
        return selfAndSupertypes(type).stream()
                .filter(each -> isCoreType(each, coreType))
                .findFirst();
    }

    /** Types can double with each name, so one that has grown huge is given up on. */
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

    /** Itself and all that it extends, the nearest first. */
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

    /** Gives each variable that is still unknown the type that stands in its place in the given one. */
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

    /** One comparison. Types that refer to themselves are taken to fit where it meets them again. */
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
            // Plain text fits any kind of text, and a number any kind of number. A date is no city.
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

        /** A record fits another whose fields it has. */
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
