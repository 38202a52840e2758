package io.antiphon.cli.code.java;

import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Changes the poms of a project's copy so that a present JDK and Maven can build it, and reports each change. */
final class PomAdjustments {

    private static final String COMPILER_VERSION = "3.13.0";
    private static final String LOMBOK_VERSION = "1.18.48";
    private static final String COMPILER = "//plugin[normalize-space(artifactId)='maven-compiler-plugin']";
    private static final Pattern OLD_LEVEL = Pattern.compile("1\\.[1-7]|[5-7]");
    private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)*");

    /** These check or measure the code before it is compiled. They add nothing to it, and old ones fail on a new JDK. */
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

    private final List<Pom> poms;
    private final Consumer<String> changes;

    PomAdjustments(List<Pom> poms, Consumer<String> changes) {
        this.poms = poms;
        this.changes = changes;
    }

    void applyToAll() {
        for (Pom pom : poms) {
            raiseLanguageLevel(pom);
            updateCompiler(pom);
            updateLombok(pom);
            removeChecks(pom);
            useHttps(pom);
            pom.all("dependencies/dependency[normalize-space(scope)='test']").forEach(Pom::remove);
        }
    }

    /** Points Maven at the handler's sources if it would not find them, as in a project that only an IDE has built. */
    void includeSources(Pom pom, SourceClass handler, Path copyOfFile, Path copyOfRoot) {
        String declared = Pom.text(pom.project(), "build/sourceDirectory")
                .replaceFirst("^\\$\\{(project\\.)?basedir}/?", "./")
                .replace('\\', '/');
        Path folder = pom.folder().resolve(declared.isEmpty() ? "src/main/java" : declared);
        boolean addedByPlugin =
                !pom.all("//goal[normalize-space()='add-source']").isEmpty();
        if (!handler.isKotlin()
                && !addedByPlugin
                && !declared.contains("${")
                && !copyOfFile.startsWith(folder.normalize())) {
            String root =
                    copyOfRoot.startsWith(pom.folder()) ? "./" + pom.folder().relativize(copyOfRoot) : ".";
            Pom.child(pom.project(), "build", "sourceDirectory").setTextContent(root);
            changes.accept("the sources are taken from " + root);
        }
    }

    /** Adds the libraries that Java 8 had and later JDKs lack, if the code or a library is known to use them. */
    void restoreJava8Libraries(Pom pom, HandlerSearch code) {
        boolean oldAwsSdk = pom.all("dependencies/dependency[starts-with(artifactId, 'aws-java-sdk')]/version").stream()
                .anyMatch(version -> isOlder(Pom.resolve(Pom.text(version), poms), "1.11.420"));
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

    private void addIfMissing(Pom pom, String group, String artifact, String version) {
        if (pom.all("dependencies/dependency[normalize-space(artifactId)='" + artifact + "']")
                .isEmpty()) {
            pom.addDependency(String.join(":", group, artifact, version));
            changes.accept(artifact + " is added, because the JDK no longer includes it");
        }
    }

    private void raiseLanguageLevel(Pom pom) {
        for (Element level : pom.all(COMPILER + "//configuration/*[self::source or self::target or self::release]"
                + " | //properties/*[self::maven.compiler.source or self::maven.compiler.target"
                + " or self::maven.compiler.release or self::java.version]")) {
            if (OLD_LEVEL.matcher(Pom.resolve(Pom.text(level), poms)).matches()) {
                level.setTextContent("8");
                changes.accept("the language level is raised to Java 8, the oldest that this JDK compiles");
            }
        }
    }

    private void updateCompiler(Pom pom) {
        if (pom.all("build" + COMPILER).isEmpty()) {
            // Maven 3.8 would choose a version that compiles for Java 5.
            Element plugin = Pom.append(Pom.child(pom.project(), "build", "plugins"), "plugin");
            Pom.append(plugin, "artifactId").setTextContent("maven-compiler-plugin");
        }
        for (Element plugin : pom.all(COMPILER)) {
            String version = Pom.resolve(Pom.text(plugin, "version"), poms);
            if (version.isEmpty() || isOlder(version, COMPILER_VERSION)) {
                Pom.child(plugin, "version").setTextContent(COMPILER_VERSION);
                changes.accept("maven-compiler-plugin " + COMPILER_VERSION + " is used");
            }
        }
        // A new JDK warns of more than the author's did, and the author's JDK is not on this machine.
        for (Element setting : pom.all(COMPILER + "//configuration//*[self::failOnWarning or self::Werror"
                + " or self::executable or (not(*) and normalize-space()='-Werror')]")) {
            Pom.remove(setting);
            changes.accept(
                    setting.getTagName().equals("executable")
                            ? "this JDK's compiler is used"
                            : "warnings do not fail the build");
        }
    }

    private void updateLombok(Pom pom) {
        for (Element lombok : pom.all("//*[not(self::exclusion) and normalize-space(artifactId)='lombok']")) {
            String version = Pom.resolve(Pom.text(lombok, "version"), poms);
            if (version.isEmpty() || isOlder(version, LOMBOK_VERSION)) {
                Pom.child(lombok, "version").setTextContent(LOMBOK_VERSION);
                changes.accept("Lombok " + LOMBOK_VERSION + " is used, because older ones fail on a new JDK");
            }
        }
    }

    private void removeChecks(Pom pom) {
        for (Element plugin : pom.all("//build/plugins/plugin")) {
            if (CHECKS.contains(Pom.text(plugin, "artifactId"))) {
                Pom.remove(plugin);
                changes.accept(Pom.text(plugin, "artifactId") + " is left out");
            }
        }
    }

    private void useHttps(Pom pom) {
        for (Element url : pom.all("//repositories/repository/url | //pluginRepositories/pluginRepository/url")) {
            if (Pom.text(url).matches("http://(?!localhost|127\\.).*")) {
                url.setTextContent(Pom.text(url).replaceFirst("http", "https"));
                changes.accept("repositories are reached by https, because Maven refuses http");
            }
        }
    }

    private static boolean isOlder(String version, String than) {
        return VERSION.matcher(version).matches() && Version.parse(version).compareTo(Version.parse(than)) < 0;
    }
}
