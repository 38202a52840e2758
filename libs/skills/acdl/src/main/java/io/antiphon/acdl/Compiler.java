package io.antiphon.acdl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.check.Checker;
import io.antiphon.acdl.check.Core;
import io.antiphon.acdl.check.Symbol;
import io.antiphon.acdl.check.Symbols;
import io.antiphon.acdl.expand.AcdlFiles;
import io.antiphon.acdl.expand.Expansion;
import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import io.antiphon.acdl.syntax.Source;
import io.antiphon.acdl.syntax.SourceParser;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Manifest;
import io.antiphon.skillpackage.PackageReader;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.TextDecoding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Compiles the ACDL in a skill's package. It never throws for bad content.
 *
 * <pre>{@code
 * Optional<Program> program = Compiler.compile(files, reading.skill(), findings);
 * }</pre>
 */
public final class Compiler {

    private static final int MOST_CHARACTERS = 4_000_000;
    private static final Pattern NAMESPACE = Pattern.compile("(?m)^\\s*+namespace\\s++([\\p{L}\\p{N}_.]++)");

    private final AcdlFiles files;
    private final SkillPackage skill;
    private final Findings findings = new Findings();
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final CRC32 fingerprint = new CRC32();
    private long characters;

    private Compiler(AcdlFiles files, SkillPackage skill) {
        this.files = files;
        this.skill = skill;
    }

    /** Empty if the package has no ACDL, or that has errors. */
    public static Optional<Program> compile(SkillFiles files, SkillPackage skill, Findings findings) {
        var compiler = new Compiler(new AcdlFiles(files, skill.folder()), skill);
        Optional<Program> program = compiler.compile();
        findings.addAll(compiler.findings.sorted());
        return program.filter(any -> !compiler.findings.hasErrors());
    }

    private Optional<Program> compile() {
        files.strays()
                .forEach(path -> findings.warn(
                        path,
                        1,
                        "This file is outside the folder for dialogs, and is ignored.",
                        "Move it into skill-package/conversations/."));
        List<String> own = files.sources();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        own.forEach(this::parse);
        parseLibraries();
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        Set<String> libraries = sources.keySet().stream()
                .flatMap(path -> AcdlFiles.library(path).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Localised<SlotType>> libraryTypes = slotTypes(libraries);
        var symbols = new Symbols(findings);
        skill.models().values().forEach(model -> model.types().keySet().forEach(symbols::addSlotType));
        libraryTypes.forEach(type -> symbols.addSlotType(type.value().name()));
        files.documents(libraries)
                .forEach(document -> symbols.addDocument(
                        document.spoken() ? Core.PROMPTS : Core.DISPLAYS, document.name(), document.path()));
        Map<String, List<Symbol>> declared = Checker.check(List.copyOf(sources.values()), symbols, findings);
        Program program = new Expansion(files, symbols, findings)
                .program(
                        own.stream()
                                .flatMap(path -> declared.getOrDefault(path, List.of()).stream())
                                .toList(),
                        libraryTypes,
                        opens(),
                        Long.toHexString(fingerprint.getValue()));
        if (!findings.hasErrors()) {
            new Review(program, findings).check(own.getFirst(), skill.locales());
        }
        return Optional.of(program);
    }

    /** Unless the manifest says who does, a skill that has intents of its own starts. */
    private boolean opens() {
        return skill.manifest().opener() == Manifest.Opener.UNSTATED
                ? skill.intents().allMatch(intent -> intent.name().startsWith("AMAZON."))
                : skill.manifest().opener() == Manifest.Opener.CONVERSATIONS;
    }

    /** Only the files whose namespaces are imported, so that a fault in any other does no harm. */
    private void parseLibraries() {
        var byNamespace = new HashMap<String, List<String>>();
        for (String path : files.librarySources()) {
            text(path, new Findings())
                    .map(NAMESPACE::matcher)
                    .filter(Matcher::find)
                    .ifPresent(found -> byNamespace
                            .computeIfAbsent(found.group(1), any -> new ArrayList<>())
                            .add(path));
        }
        var unread = new ArrayDeque<>(sources.values());
        while (!unread.isEmpty()) {
            for (Source.Import line : unread.pop().imports()) {
                List<String> paths = requireNonNullElse(byNamespace.remove(line.namespace()), List.of());
                // npm may have installed a library twice, the second time within another.
                Optional<String> library = paths.stream()
                        .flatMap(path -> AcdlFiles.library(path).stream())
                        .min(Comparator.comparingInt(String::length));
                paths.stream()
                        .filter(path -> AcdlFiles.library(path).equals(library))
                        .forEach(path -> parse(path).ifPresent(unread::add));
            }
        }
    }

    private Optional<Source> parse(String path) {
        if (characters > MOST_CHARACTERS) {
            return Optional.empty();
        }
        try {
            return text(path, findings).filter(text -> !text.isBlank()).map(text -> {
                Source source = SourceParser.parse(path, text);
                characters += text.length();
                if (characters > MOST_CHARACTERS) {
                    throw new FaultException(
                            new Place(path, 1, 1),
                            "With this file the ACDL passes the limit of %d characters.".formatted(MOST_CHARACTERS),
                            "Leave out what the skill does not use.");
                }
                fingerprint.update(text.getBytes(UTF_8));
                sources.put(path, source);
                return source;
            });
        } catch (FaultException e) {
            e.addTo(findings);
            return Optional.empty();
        }
    }

    private Optional<String> text(String path, Findings into) {
        return files.all().content(path).flatMap(bytes -> TextDecoding.decode(path, bytes, into));
    }

    private List<Localised<SlotType>> slotTypes(Set<String> libraries) {
        var all = new ArrayList<Localised<SlotType>>();
        libraries.stream()
                .flatMap(library ->
                        Stream.of(library + "interactionModels", library + "skill-package/interactionModels"))
                .forEach(folder -> PackageReader.slotTypes(files.all(), folder)
                        .forEach((locale, types) ->
                                types.values().forEach(type -> all.add(new Localised<>(Set.of(locale), type)))));
        return all;
    }
}
