package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.AcdlExpression.Name;
import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Resolves the names in one file. It searches the file's own namespace first, then single imports, then wildcard
 * imports, and finally the core library.
 */
final class NameResolver {

    private final SymbolTable symbols;
    private final FindingCollector findings;
    private final String ownNamespace;
    private final Map<String, AcdlSymbol> imported = new HashMap<>();
    private final Set<String> wildcardImports = new LinkedHashSet<>();
    private final Set<String> missing = new HashSet<>();
    private boolean hasMissingNamespace;

    NameResolver(AcdlSourceFile source, SymbolTable symbols, FindingCollector findings) {
        this.symbols = symbols;
        this.findings = findings;
        this.ownNamespace = source.namespace();
        source.imports().forEach(this::addImport);
    }

    /**
     * Finds a type or a value. A type may have the same name as a value, as a slot type {@code size} does with the
     * function {@code size}.
     *
     * @param type true to look for a type, and false to look for anything else
     */
    Optional<AcdlSymbol> find(Name name, boolean type) {
        Predicate<AcdlSymbol> ofItsKind = symbol -> symbol instanceof AcdlSymbol.OfType == type;
        String text = name.text();
        if (text.contains(".")) {
            return symbols.find(text).filter(ofItsKind);
        }
        Optional<AcdlSymbol> near = Stream.of(symbols.symbolsIn(ownNamespace).get(text), imported.get(text))
                .filter(Objects::nonNull)
                .filter(ofItsKind)
                .findFirst();
        if (near.isPresent()) {
            return near;
        }
        List<AcdlSymbol> found = findIn(wildcardImports, text)
                .filter(ofItsKind)
                .filter(symbol -> !symbol.namespace().equals(CoreLibrary.BUILT_IN_TYPES))
                .toList();
        if (found.size() > 1) {
            findings.add(name.at()
                    .error(
                            "%s is ambiguous: it may be %s or %s."
                                    .formatted(
                                            FindingText.quote(text),
                                            found.get(0).name(),
                                            found.get(1).name()),
                            "Import the one that you mean by its full name."));
        }
        return Stream.of(found.stream(), findIn(wildcardImports, text), findIn(CoreLibrary.NAMESPACES, text))
                .flatMap(each -> each)
                .filter(ofItsKind)
                .findFirst();
    }

    /** Reports an unknown name, unless the name may belong to a library that has already been reported as missing. */
    void reportUnknown(Name name, String kind, Collection<String> locals) {
        String text = name.text();
        if (hasMissingNamespace || missing.contains(text)) {
            return;
        }
        if (CoreLibrary.UNSUPPORTED.contains(text)) {
            findings.add(
                    name.at()
                            .error(
                                    "Amazon's %s is not supported.".formatted(FindingText.quote(text)),
                                    "Use the interaction model for intents and slot types, and Dialog.DelegateRequest to hand over."));
            return;
        }
        Stream<AcdlSymbol> visible = Stream.concat(
                imported.values().stream(),
                Stream.of(List.of(ownNamespace), wildcardImports, CoreLibrary.NAMESPACES)
                        .flatMap(Collection::stream)
                        .flatMap(namespace -> symbols.symbolsIn(namespace).values().stream()));
        List<String> candidates = Stream.concat(
                        locals.stream(),
                        visible.filter(symbol -> !kind.equals("type") || symbol instanceof AcdlSymbol.OfType)
                                .map(AcdlSymbol::simpleName))
                .toList();
        String remedy = findIn(symbols.namespaces(), text)
                .findFirst()
                .map(symbol -> "Add: import " + symbol.name())
                .orElseGet(() -> findings.didYouMean(text, candidates) + "Correct the name, or declare or import it.");
        findings.add(name.at().error("There is no %s %s.".formatted(kind, FindingText.quote(text)), remedy));
    }

    private Stream<AcdlSymbol> findIn(Collection<String> namespaces, String name) {
        return namespaces.stream()
                .map(namespace -> symbols.symbolsIn(namespace).get(name))
                .filter(Objects::nonNull);
    }

    private void addImport(AcdlSourceFile.Import line) {
        String namespace = line.namespace();
        String name = line.name().text().substring(line.name().text().lastIndexOf('.') + 1);
        SourcePosition at = line.name().at();
        if (!symbols.namespaces().contains(namespace)) {
            hasMissingNamespace |= line.wildcard();
            missing.add(name);
            findings.add(
                    at.error(
                            "The library %s is missing: no file has that namespace."
                                    .formatted(FindingText.quotePath(namespace)),
                            findings.didYouMean(namespace, symbols.namespaces())
                                    + "Install the library's npm package, with its .acdl files, into the project's node_modules."));
        } else if (line.wildcard()) {
            if (!CoreLibrary.NAMESPACES.contains(namespace)) {
                wildcardImports.add(namespace);
            }
        } else if (symbols.symbolsIn(namespace).containsKey(name)) {
            imported.put(name, symbols.symbolsIn(namespace).get(name));
        } else if (!CoreLibrary.NAMESPACES.contains(namespace)
                || !(SymbolTable.BUILT_IN.matcher(name).matches() || CoreLibrary.UNSUPPORTED.contains(name))) {
            missing.add(name);
            findings.add(at.error(
                    "There is no %s in %s.".formatted(FindingText.quote(name), namespace),
                    findings.didYouMean(name, symbols.symbolsIn(namespace).keySet()) + howToAdd(namespace, name)));
        }
    }

    private static String howToAdd(String namespace, String name) {
        return switch (namespace) {
            case CoreLibrary.PROMPTS, CoreLibrary.DISPLAYS ->
                "Add response/%s/%s/document.json to the package.".formatted(namespace, name);
            case CoreLibrary.SLOT_TYPES -> "Add the slot type to the interaction model.";
            default -> "Correct the import, or declare the name in that namespace.";
        };
    }
}
