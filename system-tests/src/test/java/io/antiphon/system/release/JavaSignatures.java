package io.antiphon.system.release;

import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.springframework.util.ClassUtils;
import org.xml.sax.InputSource;

/**
 * Describes the public API of the published Java artifacts as lines of text. A compiled program relies on these lines,
 * so a line that disappears is an incompatible change. So is a new line with {@link #REQUIRES} on a released type.
 */
final class JavaSignatures {
    /** Marks a method that every implementation must have, or an annotation element that every use must give. */
    static final String REQUIRES = " requires ";

    private static final Set<String> ARTIFACTS = Set.of(
            "antiphon-sdk", "antiphon-test-kit", "antiphon-plugin", "antiphon-ask-verifier", "antiphon-conversation");

    private final SortedSet<String> lines = new TreeSet<>();

    private JavaSignatures() {}

    static SortedSet<String> lines() throws IOException, XPathExpressionException {
        var signatures = new JavaSignatures();
        signatures.describeModule(RepositoryFiles.file("pom.xml"));
        return signatures.lines;
    }

    private void describeModule(Path pom) throws IOException, XPathExpressionException {
        String artifactId = evaluate(pom, "/*/*[local-name()='artifactId']");
        if (ARTIFACTS.contains(artifactId)) {
            // A module's own groupId comes after the one that it would inherit from its parent.
            String groupId = evaluate(pom, "((/* | /*/*[local-name()='parent'])/*[local-name()='groupId'])[last()]");
            for (Class<?> type : topLevelTypes(pom.resolveSibling("src/main/java"))) {
                describeType(type, groupId + ":" + artifactId);
            }
        }
        for (String module :
                evaluate(pom, "/*/*[local-name()='modules']").lines().toList()) {
            if (!module.isBlank()) {
                describeModule(pom.resolveSibling(module.strip()).resolve("pom.xml"));
            }
        }
    }

    private static String evaluate(Path pom, String xpath) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(xpath, new InputSource(pom.toUri().toString()));
    }

    private static List<Class<?>> topLevelTypes(Path sources) throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            return files.map(file -> sources.relativize(file).toString())
                    .filter(name -> name.endsWith(".java") && !name.endsWith("-info.java"))
                    .<Class<?>>map(name -> ClassUtils.resolveClassName(
                            name.replaceFirst("\\.java$", "").replace('/', '.'), null))
                    .toList();
        }
    }

    private void describeType(Class<?> type, String coordinates) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        add(type, " is %s in %s".formatted(kindOf(type), coordinates));
        describeSupertypes(type, type);
        if (isExtensible(type)) {
            add(type, " can be extended");
        }
        if (type.isAnnotation()) {
            Stream.of(type.getAnnotations()).forEach(annotation -> add(type, " has " + annotation));
        }
        Stream.of(type.getDeclaredConstructors())
                .filter(JavaSignatures::isApi)
                .forEach(constructor -> add(type, " has " + signatureOf(constructor)));
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(JavaSignatures::isApi)
                .forEach(method -> describeMethod(type, method));
        Stream.concat(Stream.of(type.getFields()), Stream.of(type.getDeclaredFields()))
                .filter(JavaSignatures::isApi)
                .forEach(field -> describeField(type, field));
        Stream.of(type.getDeclaredClasses()).forEach(nested -> describeType(nested, coordinates));
    }

    private void describeSupertypes(Class<?> type, Class<?> current) {
        List<Class<?>> parents = new ArrayList<>(List.of(current.getInterfaces()));
        if (current.getSuperclass() != null) {
            parents.add(current.getSuperclass());
        }
        for (Class<?> parent : parents) {
            boolean followsFromKind = parent == Object.class || parent == Record.class || parent == Enum.class;
            if (isVisible(parent.getModifiers()) && !followsFromKind) {
                add(type, " extends " + parent.getName());
            }
            // What the JDK's and libraries' own types extend is not ours to promise.
            if (isOurs(parent)) {
                describeSupertypes(type, parent);
            }
        }
    }

    private void describeMethod(Class<?> type, Method method) {
        int modifiers = method.getModifiers();
        boolean mustBeGiven = type.isAnnotation()
                ? isOurs(method.getDeclaringClass()) && method.getDefaultValue() == null
                : isExtensible(type) && Modifier.isAbstract(modifiers);
        if (mustBeGiven) {
            add(type, REQUIRES + signatureOf(method));
        }
        boolean everyObjectHasIt = ClassUtils.hasMethod(Object.class, method.getName(), method.getParameterTypes());
        if (isOurs(method.getDeclaringClass()) && !everyObjectHasIt) {
            add(type, " has " + signatureOf(method));
            if (isExtensible(type) && !type.isInterface() && !Modifier.isFinal(modifiers)) {
                add(type, " lets subclasses override " + signatureOf(method));
            }
        }
    }

    /** The compiler copies the value of a constant into the programs that use it, so the value is part of the API. */
    private void describeField(Class<?> type, Field field) {
        String line = " has "
                + field.toGenericString().replace(field.getDeclaringClass().getName() + ".", "");
        boolean isConstant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            add(type, isConstant ? line + " = " + field.get(null) : line);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Leaves out the declaring class and the modifiers that do not matter to a caller. */
    private static String signatureOf(Executable member) {
        String declaringClass = member.getDeclaringClass().getName();
        return member.toGenericString()
                .replace(declaringClass + "." + member.getName() + "(", member.getName() + "(")
                .replace(declaringClass + "(", "new(")
                .replaceAll("\\b(abstract|default|final|synchronized) ", "");
    }

    private void add(Class<?> type, String statement) {
        lines.add((type.getName() + statement).replaceAll("\\b(io\\.antiphon|java\\.lang|java\\.util)\\.", ""));
    }

    private static String kindOf(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "an annotation" : "an interface";
        }
        if (type.isRecord() || type.isEnum()) {
            return type.isRecord() ? "a record" : "an enum";
        }
        return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
    }

    private static boolean isExtensible(Class<?> type) {
        return !type.isSealed() && !type.isAnnotation() && !Modifier.isFinal(type.getModifiers());
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("io.antiphon.");
    }

    private static boolean isApi(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
