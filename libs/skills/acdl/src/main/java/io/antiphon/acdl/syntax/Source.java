package io.antiphon.acdl.syntax;

import java.util.List;

/** One file. */
public record Source(String path, String namespace, List<Import> imports, List<Declaration> declarations) {

    /** One line of its imports.
     *
     * @param everything whether it ends in a star, so that the name is a namespace */
    public record Import(Expression.Name name, boolean everything) {

        public String namespace() {
            return everything
                    ? name.text()
                    : name.text().substring(0, Math.max(0, name.text().lastIndexOf('.')));
        }
    }
}
