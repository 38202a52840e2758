package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.Expression.Name;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.acdl.syntax.Source;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Wording;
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

/** What the names in one file mean. Its own namespace goes first, then single imports, whole namespaces and the core library. */
final class Names {

    private final Symbols symbols;
    private final Findings findings;
    private final String own;
    private final Map<String, Symbol> imported = new HashMap<>();
    private final Set<String> importedWhole = new LinkedHashSet<>();
    private final Set<String> missing = new HashSet<>();
    private boolean lacksANamespace;

    Names(Source source, Symbols symbols, Findings findings) {
        this.symbols = symbols;
        this.findings = findings;
        this.own = source.namespace();
        source.imports().forEach(this::add);
    }

    /** A type and something else may share a name, as a slot type {@code size} does with the function. */
    Optional<Symbol> find(Name name, boolean type) {
        Predicate<Symbol> ofItsKind = symbol -> symbol instanceof Symbol.OfType == type;
        String text = name.text();
        if (text.contains(".")) {
            return symbols.find(text).filter(ofItsKind);
        }
        Optional<Symbol> near = Stream.of(symbols.in(own).get(text), imported.get(text))
                .filter(Objects::nonNull)
                .filter(ofItsKind)
                .findFirst();
        if (near.isPresent()) {
            return near;
        }
        List<Symbol> found = among(importedWhole, text)
                .filter(ofItsKind)
                .filter(symbol -> !symbol.namespace().equals(Core.BUILT_IN_TYPES))
                .toList();
        if (found.size() > 1) {
            findings.add(name.at()
                    .error(
                            "%s may be %s or %s."
                                    .formatted(
                                            Wording.quote(text),
                                            found.get(0).name(),
                                            found.get(1).name()),
                            "Import the one that you mean by its name."));
        }
        return Stream.of(found.stream(), among(importedWhole, text), among(Core.NAMESPACES, text))
                .flatMap(each -> each)
                .filter(ofItsKind)
                .findFirst();
    }

    /** Reports it, unless it may be in a library whose absence has been reported. */
    void unknown(Name name, String kind, Collection<String> locals) {
        String text = name.text();
        if (lacksANamespace || missing.contains(text)) {
            return;
        }
        if (Core.UNSUPPORTED.contains(text)) {
            findings.add(
                    name.at()
                            .error(
                                    "Amazon's %s is not supported.".formatted(Wording.quote(text)),
                                    "Use the interaction model for intents and slot types, and Dialog.DelegateRequest to hand over."));
            return;
        }
        Stream<Symbol> visible = Stream.concat(
                imported.values().stream(),
                Stream.of(List.of(own), importedWhole, Core.NAMESPACES)
                        .flatMap(Collection::stream)
                        .flatMap(namespace -> symbols.in(namespace).values().stream()));
        List<String> candidates = Stream.concat(
                        locals.stream(),
                        visible.filter(symbol -> !kind.equals("type") || symbol instanceof Symbol.OfType)
                                .map(Symbol::simpleName))
                .toList();
        String remedy = among(symbols.namespaces(), text)
                .findFirst()
                .map(symbol -> "Add: import " + symbol.name())
                .orElseGet(() -> findings.didYouMean(text, candidates) + "Correct the name, or declare or import it.");
        findings.add(name.at().error("There is no %s %s.".formatted(kind, Wording.quote(text)), remedy));
    }

    private Stream<Symbol> among(Collection<String> namespaces, String name) {
        return namespaces.stream()
                .map(namespace -> symbols.in(namespace).get(name))
                .filter(Objects::nonNull);
    }

    private void add(Source.Import line) {
        String namespace = line.namespace();
        String name = line.name().text().substring(line.name().text().lastIndexOf('.') + 1);
        Place at = line.name().at();
        if (!symbols.namespaces().contains(namespace)) {
            lacksANamespace |= line.everything();
            missing.add(name);
            findings.add(at.error(
                    "The library %s is missing: no file has that namespace.".formatted(Wording.quotePath(namespace)),
                    findings.didYouMean(namespace, symbols.namespaces())
                            + "Install its package, with its .acdl files, into the project's node_modules."));
        } else if (line.everything()) {
            if (!Core.NAMESPACES.contains(namespace)) {
                importedWhole.add(namespace);
            }
        } else if (symbols.in(namespace).containsKey(name)) {
            imported.put(name, symbols.in(namespace).get(name));
        } else if (!Core.NAMESPACES.contains(namespace)
                || !(Symbols.BUILT_IN.matcher(name).matches() || Core.UNSUPPORTED.contains(name))) {
            missing.add(name);
            findings.add(at.error(
                    "There is no %s in %s.".formatted(Wording.quote(name), namespace),
                    findings.didYouMean(name, symbols.in(namespace).keySet()) + howToAdd(namespace, name)));
        }
    }

    private static String howToAdd(String namespace, String name) {
        return switch (namespace) {
            case Core.PROMPTS, Core.DISPLAYS ->
                "Add response/%s/%s/document.json to the package.".formatted(namespace, name);
            case Core.SLOT_TYPES -> "Add the slot type to the interaction model.";
            default -> "Correct the import, or declare it.";
        };
    }
}
