package crease.claims;

import crease.proof.prose.Prose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The text of {@code --latex}: theorems, and a paragraph on their proof. It needs no package, and
 * uses the document's environment for theorems if there is one.
 *
 * @param file its name, from which the labels are made
 * @param plugIns those whose checks the theorems rest on
 */
record LatexFragment(
    String file, List<Prose> theorems, Optional<Citation> citation, List<?> plugIns) {
  static final String FORMAT = "crease-latex/1";

  private static final int WIDTH = 100;

  /** TeX reads a line of at most some thousands of characters in older installations. */
  private static final int LONGEST_WORD = 2000;

  String text() {
    StringBuilder text = new StringBuilder("% " + FORMAT + "\n");
    text.append("\\ifdefined\\theorem\\else\\newtheorem{theorem}{Theorem}\\fi\n");
    String label = "thm:" + file.replaceFirst("....$", "").replaceAll("[^A-Za-z0-9]+", "-");
    for (int i = 0; i < theorems.size(); i++) {
      text.append(
              "\\begin{theorem}\\label{" + label + (i == 0 ? "" : "-" + (i + 1)) + "}\\sloppy\n")
          .append(wrapped(theorems.get(i).latex()))
          .append("\n\\end{theorem}\n");
    }
    text.append("\\begingroup\\sloppy\n\\noindent\\textit{Computer-assisted proof.}\n")
        .append(wrapped(proof().latex()))
        .append('\n');
    citation.ifPresent(cited -> text.append(digest(cited)).append(table(cited)));
    return text.append("\\par\\endgroup\\medskip\n").toString();
  }

  private Prose proof() {
    Prose checked =
        Prose.of(
                "Crease has decided this in exact arithmetic, or with rounding that goes outwards.")
            .then(
                plugIns.isEmpty()
                    ? Prose.EMPTY
                    : Prose.of(
                        "It rests on a check that is not Crease's own, but that of the plug-in %s.",
                        Prose.joined(
                            " and ",
                            plugIns.stream().map(String::valueOf).map(Prose::code).toList())));
    return checked.then(citation.map(LatexFragment::cited).orElse(Prose.EMPTY));
  }

  private static Prose cited(Citation citation) {
    Prose name = Prose.code(citation.name());
    Prose check = Prose.code("crease check");
    if (citation.parts().isEmpty()) {
      return Prose.of(
          citation.only().isPresent()
              ? "The certificate is the file %s, which %s verifies. Its SHA-256 is"
              : "The certificates are in the file %s, which %s verifies. Its SHA-256 is",
          name,
          check);
    }
    return Prose.of(
        "The certificates are in the folder %s, which %s verifies. There, the SHA-256 of the output of %s is",
        name, check, Prose.code("cat " + String.join(" ", citation.parts())));
  }

  /** In one piece, so that it can be copied, and small enough for a column. */
  private static String digest(Citation citation) {
    return "\\par\\nobreak\\smallskip\\centerline{\\ifdim\\linewidth<300pt\\scriptsize\\else\\footnotesize\\fi\n\\texttt{"
        + citation.sha256()
        + "}}\n";
  }

  private static String table(Citation citation) {
    return citation
        .only()
        .flatMap(CertificateTable::of)
        .map(LatexFragment::wrapped)
        .map(table -> "\\smallskip\\noindent\n" + table + "\n")
        .orElse("");
  }

  /** The same LaTeX in short lines. An empty line, which would end the paragraph, is dropped. */
  private static String wrapped(String latex) {
    return latex
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                line.replaceAll("(?<![^ ])([^ ].{0,%s}|[^ ]+)(?: +|$)".formatted(WIDTH - 1), "$1\n")
                    .strip())
        .map(
            lines ->
                lines.replaceAll(
                    "([^\\s]{%s}[^\\\\\\s]*)(?<!\\\\)(?=\\\\)".formatted(LONGEST_WORD), "$1%\n"))
        .collect(Collectors.joining("\n"));
  }
}
