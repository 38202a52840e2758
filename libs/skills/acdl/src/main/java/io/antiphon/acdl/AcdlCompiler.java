package io.antiphon.acdl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.check.AcdlSymbol;
import io.antiphon.acdl.check.CoreLibrary;
import io.antiphon.acdl.check.DeclarationChecker;
import io.antiphon.acdl.check.SymbolTable;
import io.antiphon.acdl.expand.AcdlFileLocator;
import io.antiphon.acdl.expand.ProgramGenerator;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.acdl.syntax.AcdlSourceParser;
import io.antiphon.acdl.syntax.SourcePosition;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.manifest.SkillManifest;
import io.antiphon.skillpackage.source.UnicodeDecoder;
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
 * Compiles the ACDL files of a skill package into an {@link AcdlProgram}. It parses the files, checks names and types,
 * and expands the dialogs into steps. Invalid content is reported as findings, and never causes an exception.
 *
 * <pre>{@code
 * Optional<AcdlProgram> program = AcdlCompiler.compile(files, result.skill(), findings);
 * }</pre>
 */
public final class AcdlCompiler {

    private static final int MAX_CHARACTERS = 4_000_000;
    private static final Pattern NAMESPACE = Pattern.compile("(?m)^\\s*+namespace\\s++([\\p{L}\\p{N}_.]++)");

    private final AcdlFileLocator files;
    private final SkillPackage skill;
    private final FindingCollector findings = new FindingCollector();
    private final Map<String, AcdlSourceFile> sources = new LinkedHashMap<>();
    private final CRC32 fingerprint = new CRC32();
    private long characters;

    private AcdlCompiler(AcdlFileLocator files, SkillPackage skill) {
        this.files = files;
        this.skill = skill;
    }

    /** Compiles the package's ACDL. The result is empty if the package has no ACDL, or if the ACDL has errors. */
    public static Optional<AcdlProgram> compile(SkillFiles files, SkillPackage skill, FindingCollector findings) {
        var compiler = new AcdlCompiler(new AcdlFileLocator(files, skill.folder()), skill);
        Optional<AcdlProgram> program = compiler.compile();
        findings.addAll(compiler.findings.sorted());
        return compiler.findings.hasErrors() ? Optional.empty() : program;
    }

    private Optional<AcdlProgram> compile() {
        files.misplacedSources()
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
                .flatMap(path -> AcdlFileLocator.libraryFolder(path).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Localized<SlotType>> libraryTypes = librarySlotTypes(libraries);
        var symbols = new SymbolTable(findings);
        skill.models().values().forEach(model -> model.types().keySet().forEach(symbols::addSlotType));
        libraryTypes.forEach(type -> symbols.addSlotType(type.value().name()));
        files.documents(libraries)
                .forEach(document -> symbols.addDocument(
                        document.spoken() ? CoreLibrary.PROMPTS : CoreLibrary.DISPLAYS,
                        document.name(),
                        document.path()));
        Map<String, List<AcdlSymbol>> declared =
                DeclarationChecker.check(List.copyOf(sources.values()), symbols, findings);
        AcdlProgram program = new ProgramGenerator(files, symbols, findings)
                .generate(
                        own.stream()
                                .flatMap(path -> declared.getOrDefault(path, List.of()).stream())
                                .toList(),
                        libraryTypes,
                        startsSessions(),
                        Long.toHexString(fingerprint.getValue()));
        if (!findings.hasErrors()) {
            new ProgramLinter(program, findings).check(own.getFirst(), skill.locales());
        }
        return Optional.of(program);
    }

    /**
     * Returns whether the dialogs handle the first turn. If the manifest does not say, they do so unless the skill has
     * custom intents.
     */
    private boolean startsSessions() {
        return skill.manifest().sessionStarter() == SkillManifest.SessionStarter.UNSTATED
                ? skill.intents().allMatch(intent -> intent.name().startsWith("AMAZON."))
                : skill.manifest().sessionStarter() == SkillManifest.SessionStarter.CONVERSATIONS;
    }

    /** Parses only the library files whose namespaces are imported, so that an error in an unused file does no harm. */
    private void parseLibraries() {
        var byNamespace = new HashMap<String, List<String>>();
        for (String path : files.librarySources()) {
            readText(path, new FindingCollector())
                    .map(NAMESPACE::matcher)
                    .filter(Matcher::find)
                    .ifPresent(found -> byNamespace
                            .computeIfAbsent(found.group(1), any -> new ArrayList<>())
                            .add(path));
        }
        var unread = new ArrayDeque<>(sources.values());
        while (!unread.isEmpty()) {
            for (AcdlSourceFile.Import line : unread.pop().imports()) {
                List<String> paths = requireNonNullElse(byNamespace.remove(line.namespace()), List.of());
                // npm may have installed a library twice, with one copy nested in another package. The outer copy is
                // used.
                Optional<String> library = paths.stream()
                        .flatMap(path -> AcdlFileLocator.libraryFolder(path).stream())
                        .min(Comparator.comparingInt(String::length));
                paths.stream()
                        .filter(path -> AcdlFileLocator.libraryFolder(path).equals(library))
                        .forEach(path -> parse(path).ifPresent(unread::add));
            }
        }
    }

    private Optional<AcdlSourceFile> parse(String path) {
        if (characters > MAX_CHARACTERS) {
            return Optional.empty();
        }
        try {
            return readText(path, findings).filter(text -> !text.isBlank()).map(text -> {
                AcdlSourceFile source = AcdlSourceParser.parse(path, text);
                characters += text.length();
                if (characters > MAX_CHARACTERS) {
                    throw new AcdlCompileException(
                            new SourcePosition(path, 1, 1),
                            "With this file, the ACDL exceeds the limit of %d characters.".formatted(MAX_CHARACTERS),
                            "Remove the dialogs and imports that the skill does not use.");
                }
                fingerprint.update(text.getBytes(UTF_8));
                sources.put(path, source);
                return source;
            });
        } catch (AcdlCompileException e) {
            e.addTo(findings);
            return Optional.empty();
        }
    }

    private Optional<String> readText(String path, FindingCollector into) {
        return files.all().content(path).flatMap(bytes -> UnicodeDecoder.decode(path, bytes, into));
    }

    private List<Localized<SlotType>> librarySlotTypes(Set<String> libraries) {
        var all = new ArrayList<Localized<SlotType>>();
        libraries.stream()
                .flatMap(library ->
                        Stream.of(library + "interactionModels", library + "skill-package/interactionModels"))
                .forEach(folder -> SkillPackageReader.readLibrarySlotTypes(files.all(), folder)
                        .forEach((locale, types) ->
                                types.values().forEach(type -> all.add(new Localized<>(Set.of(locale), type)))));
        return all;
    }
}
