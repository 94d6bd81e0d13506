package crease.proof.prose;

import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.formula.Equations;
import crease.model.formula.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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

  private static final Pattern PART = Pattern.compile("%s");

  private final Function<Letters, String> plain;
  private final Function<Symbols, String> latex;

  /** The user's names, which the letters of its templates give way to. */
  private final Set<String> names;

  private final boolean empty;

  private Prose(
      Function<Letters, String> plain,
      Function<Symbols, String> latex,
      Set<String> names,
      boolean empty) {
    this.empty = empty;
    this.plain = plain;
    this.latex = latex;
    this.names = names;
  }

  private Prose(String plain, Function<Symbols, String> latex) {
    this(letters -> plain, latex, Set.of(), plain.isEmpty());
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
    return filled(template, false, parts);
  }

  /** As {@link #of}, for a template that is all mathematics, and goes between dollar signs. */
  public static Prose math(String template, Object... parts) {
    return filled(template, true, parts);
  }

  private static Prose filled(String template, boolean startsInMath, Object... parts) {
    String[] between = PART.split(template, -1);
    if (between.length != parts.length + 1) {
      throw new IllegalArgumentException(parts.length + " parts do not fit " + template);
    }
    List<Prose> all = new ArrayList<>();
    boolean inMath = startsInMath;
    for (int i = 0; i < between.length; i++) {
      String[] runs = between[i].split("\\$", -1);
      for (int k = 0; k < runs.length; k++) {
        inMath ^= k > 0;
        all.add(run(k > 0 ? "$" : "", runs[k], inMath));
      }
      if (i < parts.length) {
        all.add(part(parts[i]));
      }
    }
    return joined("", all);
  }

  /** A template's words, or its mathematics, up to the next dollar sign or part. */
  private static Prose run(String dollar, String own, boolean inMath) {
    return inMath
        ? new Prose(
            letters -> Tex.plain(letters.in(own)),
            symbols -> dollar + symbols.letters().in(own),
            Set.of(),
            own.isEmpty())
        : new Prose(own, symbols -> dollar + own);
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
    Set<String> names = new HashSet<>();
    all.forEach(part -> names.addAll(part.names));
    return new Prose(
        letters ->
            all.stream()
                .map(part -> part.plain.apply(letters))
                .collect(Collectors.joining(separator)),
        symbols ->
            all.stream()
                .map(part -> part.latex.apply(symbols))
                .collect(Collectors.joining(Tex.text(separator))),
        names,
        all.stream().allMatch(Prose::isEmpty));
  }

  /** Says the same in other words for a paper, which has no report around it. */
  public static Prose either(Prose plain, Supplier<Prose> typeset) {
    return new Prose(
        plain.plain, symbols -> typeset.get().latex.apply(symbols), plain.names, plain.empty);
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
    return joined(isEmpty() || next.isEmpty() ? "" : " ", List.of(this, next));
  }

  /** This prose, with other letters for any of f, X, Z, h, n, δ and Ω that a user has taken. */
  public Prose avoiding(Collection<String> taken) {
    Set<String> all = new HashSet<>(names);
    all.addAll(taken);
    return new Prose(plain, latex, all, empty);
  }

  public boolean isEmpty() {
    return empty;
  }

  public String latex() {
    return latex.apply(new Symbols(new Letters(names)));
  }

  /** Prose is equal if its plain text is. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Prose other && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return plain.apply(new Letters(names));
  }
}
