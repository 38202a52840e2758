package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.AcdlDeclaration;
import io.antiphon.acdl.syntax.AcdlExpression;
import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The symbols of a project, its libraries and the core library, by namespace and name. */
public final class SymbolTable {

    /** Matches the types that are built into the compiler and have no declaration. */
    static final Pattern BUILT_IN = Pattern.compile("Nothing|Void|Optional|(Action|Dialog|Function)(\\d|1\\d|2[0-4])");

    private final Map<String, Map<String, AcdlSymbol>> byNamespace = new LinkedHashMap<>();
    private final Map<String, SourcePosition> declaredAt = new HashMap<>();
    private final FindingCollector findings;

    public SymbolTable(FindingCollector findings) {
        this.findings = findings;
        Stream.of(CoreLibrary.PROMPTS, CoreLibrary.DISPLAYS, CoreLibrary.SLOT_TYPES)
                .forEach(this::openNamespace);
        CoreLibrary.builtInTypes()
                .forEach((name, slotType) -> addSlotType(CoreLibrary.BUILT_IN_TYPES + "." + name, slotType));
    }

    public void addSlotType(String name) {
        if (!name.contains(".")) {
            addSlotType(CoreLibrary.SLOT_TYPES + "." + name, name);
        }
    }

    /** Adds a prompt or display document. If two documents have the same name, the first is used. */
    public void addDocument(String namespace, String name, String path) {
        openNamespace(namespace).putIfAbsent(name, new AcdlSymbol.OfDocument(namespace + "." + name, path));
    }

    public Stream<AcdlSymbol> all() {
        return byNamespace.values().stream().flatMap(symbols -> symbols.values().stream());
    }

    /** Adds a declaration. If its name is already taken, reports an error and returns an empty result. */
    Optional<AcdlSymbol> declare(AcdlSourceFile source, AcdlDeclaration declaration) {
        AcdlExpression.Name name = declaration.name();
        String full = source.namespace() + "." + name.text();
        AcdlSymbol symbol = switch (declaration) {
            case AcdlDeclaration.OfType type ->
                new AcdlSymbol.OfType(
                        full,
                        type.variables().stream().map(AcdlExpression.Name::text).toList());
            case AcdlDeclaration.OfFunction function -> new AcdlSymbol.OfFunction(full, name.at());
            case AcdlDeclaration.OfValue value -> new AcdlSymbol.OfValue(full, value.assignment(), source);
        };
        if (openNamespace(source.namespace()).putIfAbsent(name.text(), symbol) != null) {
            findings.add(name.at()
                    .error(
                            "%s is declared twice, first in %s."
                                    .formatted(
                                            FindingText.quote(name.text()),
                                            declaredAt.containsKey(full) ? declaredAt.get(full) : "the package"),
                            "Rename or remove one of them."));
            return Optional.empty();
        }
        declaredAt.put(full, name.at());
        return Optional.of(symbol);
    }

    Map<String, AcdlSymbol> openNamespace(String namespace) {
        return byNamespace.computeIfAbsent(namespace, name -> new LinkedHashMap<>());
    }

    Set<String> namespaces() {
        return byNamespace.keySet();
    }

    Map<String, AcdlSymbol> symbolsIn(String namespace) {
        return byNamespace.getOrDefault(namespace, Map.of());
    }

    public Optional<AcdlSymbol> find(String fullName) {
        int dot = fullName.lastIndexOf('.');
        return Optional.ofNullable(
                symbolsIn(fullName.substring(0, Math.max(0, dot))).get(fullName.substring(dot + 1)));
    }

    AcdlSymbol coreSymbol(String name) {
        return find(CoreLibrary.CONVERSATIONS + "." + name)
                .or(() -> find(CoreLibrary.SCHEMA + "." + name))
                .orElseThrow();
    }

    AcdlType.Named coreType(String coreType, AcdlType... arguments) {
        return new AcdlType.Named((AcdlSymbol.OfType) coreSymbol(coreType), List.of(arguments));
    }

    private void addSlotType(String fullName, String slotType) {
        var type = new AcdlSymbol.OfType(fullName, List.of());
        type.slotType = slotType;
        openNamespace(type.namespace()).put(type.simpleName(), type);
    }
}
