package crease.proof.prose;

import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.formula.Equations;
import crease.model.formula.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Words and mathematics, in two forms: {@link #toString} for a report, and {@link #latex} for a
 * paper. The second is ASCII, needs no package, and is made only when it is asked for. Immutable.
 *
 * <p>Only a template is read as LaTeX. Whatever is put into it is escaped, so that a user's text
 * stays text.
 */
public final class Prose {
  public static final Prose EMPTY = text("");

  private final String plain;
  private final Function<Symbols, String> latex;

  private Prose(String plain, Function<Symbols, String> latex) {
    this.plain = plain;
    this.latex = latex;
  }

  /** Any text, which is set as it stands. */
  public static Prose text(String text) {
    return new Prose(text, symbols -> Tex.text(text));
  }

  /** As {@link #text}, in typewriter type. */
  public static Prose code(String text) {
    return new Prose(text, symbols -> Tex.code(text));
  }

  /**
   * A template of our own, with each {@code %s} replaced by a part.
   *
   * @param template has its mathematics between dollar signs. In plain text, a command there is its
   *     name, or a sign such as {@code >=}
   * @param parts a {@link Rational} or a {@link BigDecimal} belongs between dollar signs. Anything
   *     else but prose is {@link #text}
   */
  public static Prose of(String template, Object... parts) {
    String[] words = template.split("%s", -1);
    if (words.length != parts.length + 1) {
      throw new IllegalArgumentException(parts.length + " parts do not fit " + template);
    }
    List<Prose> all = new ArrayList<>();
    for (int i = 0; i < words.length; i++) {
      String own = words[i];
      all.add(new Prose(Tex.plain(own), symbols -> own));
      if (i < parts.length) {
        all.add(part(parts[i]));
      }
    }
    return joined("", all);
  }

  private static Prose part(Object part) {
    if (part instanceof Prose prose) {
      return prose;
    }
    if (part instanceof Rational number) {
      return new Prose(number.toString(), symbols -> Tex.number(number.toString()));
    }
    return text(part instanceof BigDecimal decimal ? decimal.toPlainString() : part.toString());
  }

  /** The parts, with a text between each and the next. */
  public static Prose joined(String separator, List<Prose> parts) {
    List<Prose> all = List.copyOf(parts);
    return new Prose(
        all.stream().map(Prose::toString).collect(Collectors.joining(separator)),
        symbols ->
            all.stream()
                .map(part -> part.latex.apply(symbols))
                .collect(Collectors.joining(Tex.text(separator))));
  }

  /** Says the same in other words for a paper, which has no report around it. */
  public static Prose either(String plain, Supplier<Prose> typeset) {
    return new Prose(plain, symbols -> typeset.get().latex.apply(symbols));
  }

  /** The name of a variable or a parameter, to stand between dollar signs. */
  public static Prose name(String name) {
    return new Prose(name, symbols -> symbols.of(name));
  }

  /** A formula or a condition, to stand between dollar signs. */
  public static Prose formula(String text, Supplier<Term> parsed) {
    return new Prose(text, symbols -> FormulaTex.inline(parsed.get(), text, symbols));
  }

  /** A parameter's value or range, to stand between dollar signs. */
  public static Prose assignment(Assignment assignment) {
    return new Prose(assignment.toString(), symbols -> FormulaTex.of(assignment, symbols));
  }

  /**
   * The formulas of a map, which LaTeX sets on lines of their own.
   *
   * @param parsed if it gives none, the text is set as it stands
   */
  public static Prose display(String text, Supplier<Optional<Equations>> parsed) {
    return new Prose(text, symbols -> FormulaTex.display(parsed.get(), text, symbols));
  }

  /** This, a space and another sentence. If either is empty, there is no space. */
  public Prose then(Prose next) {
    return joined(plain.isEmpty() || next.plain.isEmpty() ? "" : " ", List.of(this, next));
  }

  public String latex() {
    return latex.apply(new Symbols());
  }

  /** Prose is equal if its plain text is. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Prose other && plain.equals(other.plain);
  }

  @Override
  public int hashCode() {
    return plain.hashCode();
  }

  @Override
  public String toString() {
    return plain;
  }
}
