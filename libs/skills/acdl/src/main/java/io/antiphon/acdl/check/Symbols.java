package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.Declaration;
import io.antiphon.acdl.syntax.Expression;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.acdl.syntax.Source;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Everything that has a name in a project, its libraries and the core library. */
public final class Symbols {

    /** Types that take no declaration. */
    static final Pattern BUILT_IN = Pattern.compile("Nothing|Void|Optional|(Action|Dialog|Function)(\\d|1\\d|2[0-4])");

    private final Map<String, Map<String, Symbol>> byNamespace = new LinkedHashMap<>();
    private final Map<String, Place> declaredAt = new HashMap<>();
    private final Findings findings;

    public Symbols(Findings findings) {
        this.findings = findings;
        Stream.of(Core.PROMPTS, Core.DISPLAYS, Core.SLOT_TYPES).forEach(this::open);
        Core.builtInTypes().forEach((name, slotType) -> addSlotType(Core.BUILT_IN_TYPES + "." + name, slotType));
    }

    public void addSlotType(String name) {
        if (!name.contains(".")) {
            addSlotType(Core.SLOT_TYPES + "." + name, name);
        }
    }

    /** Of two with one name the first counts. */
    public void addDocument(String namespace, String name, String path) {
        open(namespace).putIfAbsent(name, new Symbol.OfDocument(namespace + "." + name, path));
    }

    public Stream<Symbol> all() {
        return byNamespace.values().stream().flatMap(symbols -> symbols.values().stream());
    }

    /** Empty, with an error, if the name is taken. */
    Optional<Symbol> declare(Source source, Declaration declaration) {
        Expression.Name name = declaration.name();
        String full = source.namespace() + "." + name.text();
        Symbol symbol = switch (declaration) {
            case Declaration.OfType type ->
                new Symbol.OfType(
                        full,
                        type.variables().stream().map(Expression.Name::text).toList());
            case Declaration.OfFunction function -> new Symbol.OfFunction(full, name.at());
            case Declaration.OfValue value -> new Symbol.OfValue(full, value.naming(), source);
        };
        if (open(source.namespace()).putIfAbsent(name.text(), symbol) != null) {
            findings.add(name.at()
                    .error(
                            "%s is declared twice, first in %s."
                                    .formatted(
                                            Wording.quote(name.text()),
                                            declaredAt.containsKey(full) ? declaredAt.get(full) : "the package"),
                            "Rename or remove one of them."));
            return Optional.empty();
        }
        declaredAt.put(full, name.at());
        return Optional.of(symbol);
    }

    Map<String, Symbol> open(String namespace) {
        return byNamespace.computeIfAbsent(namespace, name -> new LinkedHashMap<>());
    }

    Set<String> namespaces() {
        return byNamespace.keySet();
    }

    Map<String, Symbol> in(String namespace) {
        return byNamespace.getOrDefault(namespace, Map.of());
    }

    public Optional<Symbol> find(String fullName) {
        int dot = fullName.lastIndexOf('.');
        return Optional.ofNullable(in(fullName.substring(0, Math.max(0, dot))).get(fullName.substring(dot + 1)));
    }

    Symbol core(String name) {
        return find(Core.CONVERSATIONS + "." + name)
                .or(() -> find(Core.SCHEMA + "." + name))
                .orElseThrow();
    }

    Type.Named type(String coreType, Type... arguments) {
        return new Type.Named((Symbol.OfType) core(coreType), List.of(arguments));
    }

    private void addSlotType(String fullName, String slotType) {
        var type = new Symbol.OfType(fullName, List.of());
        type.slotType = slotType;
        open(type.namespace()).put(type.simpleName(), type);
    }
}
