package io.antiphon.acdl.syntax;

import java.util.List;

/** A parsed ACDL file. */
public record AcdlSourceFile(String path, String namespace, List<Import> imports, List<AcdlDeclaration> declarations) {

    /**
     * One import statement.
     *
     * @param wildcard whether the import ends in {@code *}, in which case the name is a namespace
     */
    public record Import(AcdlExpression.Name name, boolean wildcard) {

        public String namespace() {
            return wildcard
                    ? name.text()
                    : name.text().substring(0, Math.max(0, name.text().lastIndexOf('.')));
        }
    }
}
