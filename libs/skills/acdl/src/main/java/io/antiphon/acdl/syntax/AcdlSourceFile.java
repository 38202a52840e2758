package io.antiphon.acdl.syntax;

import java.util.List;

/** One file. */
public record AcdlSourceFile(String path, String namespace, List<Import> imports, List<AcdlDeclaration> declarations) {

    /** One line of its imports.
     *
     * @param wildcard whether it ends in a star, so that the name is a namespace */
    public record Import(AcdlExpression.Name name, boolean wildcard) {

        public String namespace() {
            return wildcard
                    ? name.text()
                    : name.text().substring(0, Math.max(0, name.text().lastIndexOf('.')));
        }
    }
}
