package io.antiphon.cli.code.java;

import io.antiphon.cli.code.SkillSourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A class declaration in a Java or Kotlin file, parsed approximately with regular expressions.
 *
 * @param supertypes the simple names in the declaration, between the class's name and its body
 * @param code the file's text, without its comments and strings
 */
record ClassDeclaration(
        Path file, String packageName, String simpleName, boolean isAbstract, Set<String> supertypes, String code) {

    private static final Pattern NOT_CODE =
            Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'|//[^\\n]*+|/\\*.*?\\*/");
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([\\p{L}\\w.]+)");
    private static final Pattern DECLARATION =
            Pattern.compile("(\\babstract\\s+(?:public\\s+)?)?(?<![.:\\w])class\\s+([\\p{L}\\w]+)([^{;]{0,500})");

    static List<ClassDeclaration> parseAll(Path file) {
        String code = NOT_CODE.matcher(SkillSourceFiles.readText(file)).replaceAll(" ");
        Matcher packageLine = PACKAGE.matcher(code);
        String packageName = packageLine.find() ? packageLine.group(1) : "";
        return DECLARATION
                .matcher(code)
                .results()
                .map(found -> new ClassDeclaration(
                        file,
                        packageName,
                        found.group(2),
                        found.group(1) != null,
                        Pattern.compile("[^\\p{L}\\w]+")
                                .splitAsStream(found.group(3))
                                .collect(Collectors.toSet()),
                        code))
                .toList();
    }

    String name() {
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }

    boolean isKotlin() {
        return file.toString().endsWith(".kt");
    }

    /**
     * Returns the folder that contains the class's top-level package. If the folders do not match the package name,
     * returns the deepest folder that does not match.
     */
    Path sourceRoot() {
        Path root = Objects.requireNonNull(file.getParent());
        for (String part : List.of(packageName.split("\\.", -1)).reversed()) {
            if (part.isEmpty() || !root.endsWith(part)) {
                break;
            }
            root = Objects.requireNonNull(root.getParent());
        }
        return root;
    }
}
