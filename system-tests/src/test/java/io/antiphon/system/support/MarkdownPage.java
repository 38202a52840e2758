package io.antiphon.system.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * The links and the headings of a Markdown file.
 *
 * @param relativeLinks the targets of the links and images that point into the repository, as they are written
 * @param anchors the anchors that GitHub generates for the headings
 */
public record MarkdownPage(Path file, List<URI> relativeLinks, Set<String> anchors) {

    public static MarkdownPage read(Path file) throws IOException {
        var links = new ArrayList<URI>();
        var anchors = new HashSet<String>();
        Parser.builder().build().parse(Files.readString(file)).accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                links.add(URI.create(link.getDestination()));
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                links.add(URI.create(image.getDestination()));
            }

            @Override
            public void visit(Heading heading) {
                anchors.add(anchorOf(heading));
                visitChildren(heading);
            }
        });
        return new MarkdownPage(
                file, links.stream().filter(link -> !link.isAbsolute()).toList(), anchors);
    }

    /** Returns the file or folder that a link on this page points to. */
    public Path resolve(URI link) {
        return link.getPath().isEmpty()
                ? file
                : file.resolveSibling(link.getPath()).normalize();
    }

    private static String anchorOf(Heading heading) {
        var title = new StringBuilder();
        heading.accept(new AbstractVisitor() {
            @Override
            public void visit(Text text) {
                title.append(text.getLiteral());
            }

            @Override
            public void visit(Code code) {
                title.append(code.getLiteral());
            }
        });
        return title.toString()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }
}
