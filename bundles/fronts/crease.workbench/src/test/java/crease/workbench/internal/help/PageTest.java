package crease.workbench.internal.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void theListHasEveryPageOfTheManual() throws IOException {
    Path root = Path.of("../../..");
    try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
      assertThat(Page.manual().stream().skip(1).map(page -> page.path().replace("/manual/", "")))
          .map(root::resolve)
          .containsExactlyInAnyOrderElementsOf(
              files.filter(file -> file.toString().endsWith(".md")).toList());
    }
  }

  @Test
  void everyLinkLeadsToItsPageAndHeadingAndEveryPictureIsThere() {
    Page gestures = Page.read("/crease/workbench/internal/help/gestures.md");
    for (Page page : Stream.concat(Stream.of(gestures), Page.manual().stream()).toList()) {
      for (String link :
          matches("]\\(([\\w./-]+\\.md(?:#[\\w-]+)?|#[\\w-]+)\\)", page.markdown())) {
        Page target =
            page.follow(link).orElseThrow(() -> new AssertionError(link + " in " + page.path()));
        if (link.contains("#")) {
          assertThat(matches(" id=\"(.*?)\"", target.html()))
              .as("%s in %s", link, page.path())
              .contains(link.substring(link.indexOf('#') + 1));
        }
      }
      assertThat(matches("<img src=\"(.*?)\"", page.html()))
          .allMatch(link -> page.picture(link).isPresent());
    }
  }

  @Test
  void aLinkOutOfTheManualIsPlainTextAndSoIsHtml() {
    Page page =
        new Page(
            "/manual/docs/a.md",
            "[a](../runtime) [b](https://example.org/b.md) [c](../README.md) <b>");
    assertThat(page.html())
        .isEqualTo("<p><a>a</a> <a>b</a> <a href=\"../README.md\">c</a> &lt;b&gt;</p>\n");
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** The window shows HTML as text, so a picture must be written in Markdown. */
  @Test
  void noPageShowsTheTagOfAPicture() {
    assertThat(Page.manual())
        .filteredOn(page -> page.html().contains("&lt;img"))
        .extracting(Page::path)
        .isEmpty();
  }
}
