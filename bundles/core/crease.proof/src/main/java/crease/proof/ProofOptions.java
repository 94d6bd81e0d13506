package crease.proof;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.options.Options;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to look for a proof. Immutable: start from {@link #defaults} and derive. */
public final class ProofOptions {
  /** The method that tries every installed pairing of strategies. */
  public static final String AUTO = "auto";

  /** The trapping strategy. */
  public static final Option<String> METHOD =
      Option.text("method", "METHOD", "how to find a trapping region; 'methods' lists them")
          .preset(AUTO);

  /** The one cone strategy to use. */
  public static final Option<String> CONE =
      Option.text(
          "cone",
          "CONE",
          "how to show that tangent vectors grow; 'methods' lists the ways, and the method chooses unless given");

  /** The starting points, as a proof takes them: see {@link Start#inPlane}. */
  public static final Option<Point> FROM =
      Option.of(
              "from",
              Start.LABEL,
              "a point from which to look for an attractor first",
              text -> Start.parse(text).inPlane())
          .with(Option.Trait.REPEATED);

  /** The options of every proof, whatever strategies are installed. */
  public static final List<Option<?>> COMMON = List.of(METHOD, CONE, FROM);

  /** Asks for {@link #withShortestCertificate}. Only a command that writes one offers it. */
  public static final Option<Boolean> SHORT =
      Option.flag(
          "short",
          "seeks a certificate of few cells and few digits, for up to a tenth of the bound");

  /** A number written out in full may be longer than the text that was typed, such as 1e-50. */
  private static final int LONGEST_NUMBER = 10 * Rational.TYPED_LIMIT;

  private String method = AUTO;
  private Optional<String> cone = Optional.empty();
  private Options others = Options.NONE;
  private List<Start> starts = List.of();
  private boolean refine;
  private boolean certificate;
  private boolean shortCertificate;
  private boolean shortestCertificate;

  private ProofOptions() {}

  /** Any method, preset budgets, and the first proof found. */
  public static ProofOptions defaults() {
    return new ProofOptions();
  }

  /**
   * The options that were typed, or that {@link #given} wrote down.
   *
   * @throws BadInputException if a starting point is none
   */
  public static ProofOptions of(Options given) {
    ProofOptions options = new ProofOptions();
    options.method = given.get(METHOD);
    options.cone = given.find(CONE);
    options.starts = given.texts(FROM.name()).stream().map(ProofOptions::start).toList();
    options.others = given.without(COMMON);
    return options;
  }

  private static Start start(String text) {
    try {
      return Start.of(
          Stream.of(text.split(",", -1))
              .map(part -> Rational.parse(part, LONGEST_NUMBER))
              .toList());
    } catch (NumberFormatException e) {
      return Start.parse(text);
    }
  }

  /**
   * These options as a user would type them. Refinement and the demand for a certificate are not
   * included.
   */
  public Options given() {
    Options given =
        Options.NONE
            .with(METHOD.name(), method.equals(AUTO) ? List.of() : List.of(method))
            .with(CONE.name(), cone.stream().toList())
            .with(FROM.name(), starts.stream().map(Start::toString).toList());
    for (String name : new TreeSet<>(others.names())) {
      given = given.with(name, others.texts(name));
    }
    return given;
  }

  /** Sets options of strategies or of a claim. */
  public ProofOptions with(Options more) {
    return changed(copy -> copy.others = others.with(more));
  }

  /** The options of strategies or of a claim that were set. */
  public Options others() {
    return others;
  }

  /**
   * The value of an option of a strategy or of a claim, or its preset.
   *
   * @throws BadInputException if the value set is faulty
   */
  public <T> T get(Option<T> option) {
    return others.get(option);
  }

  /** Uses the named trapping strategy, or {@link #AUTO}. */
  public ProofOptions withMethod(String name) {
    return changed(copy -> copy.method = name);
  }

  /** Uses the named cone strategy alone. */
  public ProofOptions withCone(String name) {
    return changed(copy -> copy.cone = Optional.of(name));
  }

  /** Leaves the cones to each method's own strategies. */
  public ProofOptions withAnyCone() {
    return changed(copy -> copy.cone = Optional.empty());
  }

  /** Sets a strategy's option that is a whole number. */
  public ProofOptions withBudget(String name, long value) {
    return with(Options.NONE.with(name, Long.toString(value)));
  }

  /** Goes on after the first proof, for as long as the bound improves. */
  public ProofOptions withRefinement() {
    return changed(copy -> copy.refine = true);
  }

  /** Looks for an attractor from this point too, before the strategy's own starting points. */
  public ProofOptions withStart(Point start) {
    return startingAt(Start.of(start));
  }

  /** As {@link #withStart}, for a map of any dimension. */
  public ProofOptions startingAt(Start start) {
    List<Start> all = Stream.concat(starts.stream(), Stream.of(start)).toList();
    return changed(copy -> copy.starts = all);
  }

  /** Looks for an attractor from these points, in place of those given before. */
  public ProofOptions withStarts(List<Point> points) {
    return changed(copy -> copy.starts = points.stream().map(Start::of).toList());
  }

  /** Accepts only a proof that comes with a certificate. */
  public ProofOptions withCertificate() {
    return changed(copy -> copy.certificate = true);
  }

  /**
   * Whether to spend a little time, and up to a third of the bound, on a certificate with fewer
   * cells and shorter numbers.
   */
  public ProofOptions withShortCertificate(boolean wanted) {
    return changed(copy -> copy.shortCertificate = wanted);
  }

  /**
   * Whether to spend seconds, and up to a tenth of the bound, on a certificate that is fit to
   * print. The search is the usual one, and its proof is shortened afterwards.
   */
  public ProofOptions withShortestCertificate(boolean wanted) {
    return changed(copy -> copy.shortestCertificate = wanted);
  }

  public String method() {
    return method;
  }

  public Optional<String> cone() {
    return cone;
  }

  /**
   * The options that were set to whole numbers, by name.
   *
   * @deprecated {@link #others} has those of every type
   */
  @Deprecated
  public Map<String, Long> budgets() {
    Map<String, Long> budgets = new TreeMap<>();
    for (String name : others.names()) {
      try {
        budgets.put(name, others.get(Option.longWhole(name, "", Long.MIN_VALUE, Long.MAX_VALUE)));
      } catch (BadInputException ofAnotherType) {
        // Not a whole number, so not a budget.
      }
    }
    return Collections.unmodifiableMap(budgets);
  }

  /**
   * The value set for a budget, or its preset.
   *
   * @deprecated use {@link #get}
   */
  @Deprecated
  public int limit(Budget budget) {
    // A budget's preset may lie outside its range, as a 0 for "no limit" does.
    Option<Integer> option = budget.option();
    return others.has(option) ? get(option) : budget.preset();
  }

  /** The starting points in the plane of a proof, where a map of the line has y = 0. */
  public List<Point> starts() {
    return starts.stream().map(Start::inPlane).toList();
  }

  /**
   * The starting points, with all their coordinates.
   *
   * @throws BadInputException unless each has one for every variable of the family
   */
  public List<Start> from(MapFamily family) {
    starts.forEach(start -> start.rationals(family));
    return starts;
  }

  public boolean certificate() {
    return certificate;
  }

  public boolean shortCertificate() {
    return shortCertificate;
  }

  public boolean shortestCertificate() {
    return shortestCertificate;
  }

  public boolean refine() {
    return refine;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ProofOptions other && parts().equals(other.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(
        method, cone, others, starts, refine, certificate, shortCertificate, shortestCertificate);
  }

  private ProofOptions changed(Consumer<ProofOptions> change) {
    ProofOptions copy = new ProofOptions();
    copy.method = method;
    copy.cone = cone;
    copy.others = others;
    copy.starts = starts;
    copy.refine = refine;
    copy.certificate = certificate;
    copy.shortCertificate = shortCertificate;
    copy.shortestCertificate = shortestCertificate;
    change.accept(copy);
    return copy;
  }
}
