package io.antiphon.cli.code.java;

import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Changes the poms in a project's copy so that a current JDK and Maven can build it, and reports each change. */
final class PomUpgrader {

    private static final String COMPILER_VERSION = "3.13.0";
    private static final String LOMBOK_VERSION = "1.18.48";
    private static final String COMPILER = "//plugin[normalize-space(artifactId)='maven-compiler-plugin']";
    private static final Pattern OLD_LEVEL = Pattern.compile("1\\.[1-7]|[5-7]");
    private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)*");

    /**
     * These plug-ins only check or measure the code. They add nothing to the build, and old versions fail on a new JDK.
     */
    private static final Set<String> CHECKS = Set.of(
            "animal-sniffer-maven-plugin",
            "cobertura-maven-plugin",
            "findbugs-maven-plugin",
            "fmt-maven-plugin",
            "formatter-maven-plugin",
            "git-commit-id-plugin",
            "jacoco-maven-plugin",
            "license-maven-plugin",
            "maven-checkstyle-plugin",
            "maven-enforcer-plugin",
            "maven-pmd-plugin",
            "maven-toolchains-plugin",
            "spotbugs-maven-plugin",
            "spotless-maven-plugin");

    private final List<PomFile> poms;
    private final Consumer<String> changes;

    PomUpgrader(List<PomFile> poms, Consumer<String> changes) {
        this.poms = poms;
        this.changes = changes;
    }

    void applyToAll() {
        for (PomFile pom : poms) {
            raiseLanguageLevel(pom);
            updateCompiler(pom);
            updateLombok(pom);
            removeChecks(pom);
            useHttps(pom);
            pom.select("dependencies/dependency[normalize-space(scope)='test']").forEach(PomFile::remove);
        }
    }

    /** Points Maven at the handler's sources if it would not find them, as in a project that only an IDE has built. */
    void includeSources(PomFile pom, ClassDeclaration handler, Path copyOfFile, Path copyOfRoot) {
        String declared = PomFile.text(pom.project(), "build/sourceDirectory")
                .replaceFirst("^\\$\\{(project\\.)?basedir}/?", "./")
                .replace('\\', '/');
        Path folder = pom.folder().resolve(declared.isEmpty() ? "src/main/java" : declared);
        boolean addedByPlugin =
                !pom.select("//goal[normalize-space()='add-source']").isEmpty();
        if (!handler.isKotlin()
                && !addedByPlugin
                && !declared.contains("${")
                && !copyOfFile.startsWith(folder.normalize())) {
            String root =
                    copyOfRoot.startsWith(pom.folder()) ? "./" + pom.folder().relativize(copyOfRoot) : ".";
            PomFile.child(pom.project(), "build", "sourceDirectory").setTextContent(root);
            changes.accept("the sources are taken from " + root);
        }
    }

    /** Adds the libraries that Java 8 had and later JDKs lack, if the code or a library is known to use them. */
    void restoreJava8Libraries(PomFile pom, JavaHandlerFinder code) {
        boolean oldAwsSdk =
                pom.select("dependencies/dependency[starts-with(artifactId, 'aws-java-sdk')]/version").stream()
                        .anyMatch(version -> isOlder(PomFile.resolve(PomFile.text(version), poms), "1.11.420"));
        if (code.uses("javax.xml.bind.") || oldAwsSdk) {
            addIfMissing(pom, "javax.xml.bind", "jaxb-api", "2.3.1");
        }
        if (code.uses("javax.xml.bind.JAXB")) {
            addIfMissing(pom, "org.glassfish.jaxb", "jaxb-runtime", "2.3.9");
        }
        if (code.uses("javax.annotation.Generated") || code.uses("javax.annotation.PostConstruct")) {
            addIfMissing(pom, "javax.annotation", "javax.annotation-api", "1.3.2");
        }
        if (code.uses("javafx.util.")) {
            addIfMissing(pom, "org.openjfx", "javafx-base", "17.0.13");
        }
    }

    private void addIfMissing(PomFile pom, String group, String artifact, String version) {
        if (pom.select("dependencies/dependency[normalize-space(artifactId)='" + artifact + "']")
                .isEmpty()) {
            pom.addDependency(String.join(":", group, artifact, version));
            changes.accept(artifact + " is added, because the JDK no longer includes it");
        }
    }

    private void raiseLanguageLevel(PomFile pom) {
        for (Element level : pom.select(COMPILER + "//configuration/*[self::source or self::target or self::release]"
                + " | //properties/*[self::maven.compiler.source or self::maven.compiler.target"
                + " or self::maven.compiler.release or self::java.version]")) {
            if (OLD_LEVEL.matcher(PomFile.resolve(PomFile.text(level), poms)).matches()) {
                level.setTextContent("8");
                changes.accept("the language level is raised to Java 8, the oldest that this JDK compiles");
            }
        }
    }

    private void updateCompiler(PomFile pom) {
        if (pom.select("build" + COMPILER).isEmpty()) {
            // Maven 3.8 would choose a version that compiles for Java 5.
            Element plugin = PomFile.append(PomFile.child(pom.project(), "build", "plugins"), "plugin");
            PomFile.append(plugin, "artifactId").setTextContent("maven-compiler-plugin");
        }
        for (Element plugin : pom.select(COMPILER)) {
            String version = PomFile.resolve(PomFile.text(plugin, "version"), poms);
            if (version.isEmpty() || isOlder(version, COMPILER_VERSION)) {
                PomFile.child(plugin, "version").setTextContent(COMPILER_VERSION);
                changes.accept("maven-compiler-plugin " + COMPILER_VERSION + " is used");
            }
        }
        // Remove the settings that fail the build on warnings, because a new JDK gives more warnings. Also remove the
        // path to the author's compiler, which may not exist on this machine.
        for (Element setting : pom.select(COMPILER + "//configuration//*[self::failOnWarning or self::Werror"
                + " or self::executable or (not(*) and normalize-space()='-Werror')]")) {
            PomFile.remove(setting);
            changes.accept(
                    setting.getTagName().equals("executable")
                            ? "this JDK's compiler is used"
                            : "warnings do not fail the build");
        }
    }

    private void updateLombok(PomFile pom) {
        for (Element lombok : pom.select("//*[not(self::exclusion) and normalize-space(artifactId)='lombok']")) {
            String version = PomFile.resolve(PomFile.text(lombok, "version"), poms);
            if (version.isEmpty() || isOlder(version, LOMBOK_VERSION)) {
                PomFile.child(lombok, "version").setTextContent(LOMBOK_VERSION);
                changes.accept("Lombok " + LOMBOK_VERSION + " is used, because older versions fail on a new JDK");
            }
        }
    }

    private void removeChecks(PomFile pom) {
        for (Element plugin : pom.select("//build/plugins/plugin")) {
            if (CHECKS.contains(PomFile.text(plugin, "artifactId"))) {
                PomFile.remove(plugin);
                changes.accept(PomFile.text(plugin, "artifactId") + " is left out");
            }
        }
    }

    private void useHttps(PomFile pom) {
        for (Element url : pom.select("//repositories/repository/url | //pluginRepositories/pluginRepository/url")) {
            if (PomFile.text(url).matches("http://(?!localhost|127\\.).*")) {
                url.setTextContent(PomFile.text(url).replaceFirst("http", "https"));
                changes.accept("repositories use https, because Maven blocks http");
            }
        }
    }

    private static boolean isOlder(String version, String than) {
        return VERSION.matcher(version).matches() && Version.parse(version).compareTo(Version.parse(than)) < 0;
    }
}
