package crease.workbench.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A page of Markdown that this bundle holds.
 *
 * @param path of its resource, from which its links start
 */
record Page(String path, String markdown) {
  private static final String README = "/manual/README.md";
  private static final Pattern PAGE_LINK = Pattern.compile("]\\(([\\w/-]+\\.md)");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  static Page read(String path) {
    try (InputStream in = Page.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("the bundle lacks the page " + path);
      }
      return new Page(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The README, and then the pages in the order of its table of them. */
  static List<Page> manual() {
    Page first = read(README);
    Stream<Page> listed =
        first
            .markdown
            .lines()
            .filter(line -> line.startsWith("| ["))
            .flatMap(row -> PAGE_LINK.matcher(row).results())
            .flatMap(link -> first.follow(link.group(1)).stream());
    return Stream.concat(Stream.of(first), listed).distinct().toList();
  }

  /** The first heading. */
  String title() {
    return markdown.lines().findFirst().orElse("").replaceAll("^#+ *|`", "");
  }

  /** The page that a link leads to, if that is one of the manual. */
  Optional<Page> follow(String link) {
    String file = link.replaceFirst("#.*", "");
    return file.isEmpty()
        ? Optional.of(this)
        : resolve(file).filter(found -> found.endsWith(".md")).map(Page::read);
  }

  /** A picture of this page, if the bundle holds it. */
  Optional<URL> picture(String link) {
    return resolve(link).map(Page.class::getResource);
  }

  /** Each heading has the {@code id} that links give it. A link out of the manual is plain text. */
  String html() {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(true)
        .attributeProviderFactory(context -> (node, tag, attributes) -> adapt(node, attributes))
        .build()
        .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
  }

  private void adapt(Node node, Map<String, String> attributes) {
    if (node instanceof Link link && follow(link.getDestination()).isEmpty()) {
      attributes.remove("href");
    } else if (node instanceof TableBlock) {
      attributes.put("cellspacing", "0");
    }
  }

  private Optional<String> resolve(String link) {
    return Optional.of(link)
        .filter(relative -> relative.matches("[\\w./-]+"))
        .map(relative -> URI.create(path).resolve(relative).getPath())
        .filter(found -> Page.class.getResource(found) != null);
  }
}
