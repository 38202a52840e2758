package io.antiphon.cli.code.java;

import io.antiphon.cli.code.SkillSourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Searches a skill's Java and Kotlin sources for the classes that can receive its requests. */
final class JavaHandlerFinder {

    private static final Pattern TESTS = Pattern.compile("(^|/)src/test/");
    private static final Pattern CONFIGURED = Pattern.compile("\"handler\"\\s*:\\s*\"([^\"]+)\"");

    private final SkillSourceFiles files;
    private final List<Path> sources;
    private final List<ClassDeclaration> classes;

    JavaHandlerFinder(SkillSourceFiles files) {
        this.files = files;
        this.sources = files.withSuffix(".java", ".kt").stream()
                .filter(file -> !TESTS.matcher(files.relative(file)).find())
                .toList();
        this.classes = sources.stream()
                .flatMap(file -> ClassDeclaration.parseAll(file).stream())
                .toList();
    }

    /** Returns all source files except tests. */
    List<Path> sources() {
        return sources;
    }

    /** Returns the class that the ASK CLI's files name as the handler, if the sources contain that class. */
    Optional<ClassDeclaration> configured() {
        return Stream.of("ask-resources.json", ".ask/config")
                .flatMap(file -> CONFIGURED
                        .matcher(SkillSourceFiles.readText(files.root().resolve(file)))
                        .results())
                .map(found -> found.group(1).replaceFirst("::.*", ""))
                .flatMap(name -> classes.stream().filter(type -> type.name().equals(name)))
                .findFirst();
    }

    /**
     * Returns the handlers that use an Alexa SDK. If there are none, returns the other Lambda handlers, which may have
     * nothing to do with the skill.
     */
    List<ClassDeclaration> handlers() {
        List<ClassDeclaration> onSdk = subclassesOf(extending("SkillStreamHandler", "SpeechletRequestStreamHandler"));
        return onSdk.isEmpty() ? subclassesOf(JavaHandlerFinder::isLambdaHandler) : onSdk;
    }

    List<ClassDeclaration> servlets() {
        return subclassesOf(extending("SkillServlet", "SpeechletServlet")
                .or(type ->
                        Stream.of("new SkillServlet(", "new SpeechletServlet(").anyMatch(type.code()::contains)));
    }

    boolean uses(String packageName) {
        return classes.stream().anyMatch(type -> type.code().contains(packageName));
    }

    /** Checks the package too, because the ASK SDK has an unrelated interface that is also called RequestHandler. */
    private static boolean isLambdaHandler(ClassDeclaration type) {
        String lambda = "com.amazonaws.services.lambda.runtime.";
        return type.supertypes().contains("RequestStreamHandler")
                || (type.supertypes().contains("RequestHandler")
                        && Stream.of("RequestHandler", "*")
                                .anyMatch(name -> type.code().contains(lambda + name)));
    }

    private static Predicate<ClassDeclaration> extending(String... names) {
        return type -> !Collections.disjoint(type.supertypes(), Set.of(names));
    }

    private List<ClassDeclaration> subclassesOf(Predicate<ClassDeclaration> isDirectSubclass) {
        var found = new ArrayList<>(classes.stream().filter(isDirectSubclass).toList());
        for (int i = 0; i < found.size(); i++) {
            found.addAll(classes.stream()
                    .filter(extending(found.get(i).simpleName()))
                    .filter(type -> !found.contains(type))
                    .toList());
        }
        return found.stream().filter(type -> !type.isAbstract()).toList();
    }
}
