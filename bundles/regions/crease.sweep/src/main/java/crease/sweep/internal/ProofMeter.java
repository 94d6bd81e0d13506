package crease.sweep.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Named;
import crease.base.UnavailableException;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.proof.PolytopeStrategy;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Shortcut;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the shortcuts about a run, and then the prover about each point that they leave open. */
final class ProofMeter implements Meter {
  /**
   * The outcome of a point where the family has no map. It is numbered after the three verdicts.
   */
  private static final int ERROR = 3;

  private static final Column VERDICT =
      new Column(
          "verdict",
          Stream.of(Verdict.CHAOS, Verdict.UNDECIDED, Verdict.NOT_APPLICABLE, "error")
              .map(Object::toString)
              .toList());
  private static final MathContext TOWARD_ZERO = new MathContext(Column.DIGITS, RoundingMode.DOWN);
  private static final double LARGEST = 1e308;

  /** A method that yields certificates searches for cells, which may take a second a point. */
  private static final int RUN_OF_SEARCHES = 16;

  private static final String PAPERS_METHOD = "induced";

  private final Setups.Proving proving;
  private final Prover prover;
  private final List<Strategy> strategies;
  private final List<Shortcut> installed;
  private final List<Shortcut> shortcuts;
  private final MapFamily family;
  private final ProofOptions options;
  private final List<Column> columns;

  ProofMeter(
      Setups.Proving proving, List<Shortcut> installed, MapFamily family, ProofOptions options) {
    this.proving = proving;
    this.prover = proving.prover();
    this.strategies = proving.strategies();
    this.installed = installed;
    this.shortcuts =
        proving.usesPolytopes()
            ? List.of()
            : installed.stream().sorted(Comparator.comparing(ProofMeter::name)).toList();
    this.family = family;
    this.options = options;
    this.columns = proving.usesPolytopes() ? polytopeColumns() : planarColumns();
  }

  /** The strategies of the plane prove one exponent, so their count gets no column. */
  private List<Column> planarColumns() {
    return columns(
        prover.fieldNames(options).stream().filter(name -> !name.equals(ProofResult.EXPANDING)),
        names(prover.methods()),
        names(prover.cones()));
  }

  /** A point where the nonlinear terms vanish may be proved by strategies of the plane. */
  private List<Column> polytopeColumns() {
    Stream<String> fields =
        Stream.of(
                ProofResult.COMMON_FIELDS.stream(),
                strategies.stream()
                    .filter(PolytopeStrategy.class::isInstance)
                    .flatMap(strategy -> strategy.fieldNames().stream()),
                Stream.of(ProofResult.EXPANDING))
            .flatMap(names -> names);
    Map<Boolean, List<Strategy>> byTrapping =
        strategies.stream().collect(Collectors.partitioningBy(TrappingStrategy.class::isInstance));
    Stream<String> methods =
        Stream.concat(
            Stream.of(PolytopeStrategy.METHOD),
            names(byTrapping.getOrDefault(true, List.of())).stream());
    return columns(
        fields.distinct(),
        methods.distinct().toList(),
        names(byTrapping.getOrDefault(false, List.of())));
  }

  private static List<Column> columns(
      Stream<String> fields, List<String> methods, List<String> cones) {
    Map<String, List<String>> words = Map.of("method", methods, "cone", cones);
    return fields
        .filter(name -> !name.equals(VERDICT.name()) && !name.equals("reason"))
        .map(name -> new Column(name, words.getOrDefault(name, List.of())))
        .toList();
  }

  private static List<String> names(List<? extends Named> all) {
    return all.stream().map(Named::name).toList();
  }

  @Override
  public Column outcome() {
    return VERDICT;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<Colouring> colourings() {
    return ProofColourings.of(columns);
  }

  @Override
  public int longestRun() {
    boolean searches =
        strategies.stream()
            .anyMatch(s -> s instanceof TrappingStrategy method && method.certifies());
    return searches || proving.usesPolytopes() ? RUN_OF_SEARCHES : Integer.MAX_VALUE;
  }

  /**
   * An old tile is valid if it claims no chaos, or if it used the paper's method: that takes only
   * one-to-one maps, for which condition 5 always holds.
   */
  @Override
  public boolean upholds(Readings earlier) {
    byte[] outcomes = earlier.outcomes();
    return options.method().equals(PAPERS_METHOD)
        || IntStream.range(0, outcomes.length).noneMatch(i -> outcomes[i] == Shortcut.CHAOS);
  }

  /** Includes the shortcuts, since each may round the last digits of a bound differently. */
  @Override
  public Map<String, String> basis() {
    return Map.of(
        "strategies",
        String.join(" ", names(strategies)),
        "shortcuts",
        shortcuts.stream().map(ProofMeter::name).collect(Collectors.joining(" ")));
  }

  /** A strategy that stops may turn proofs into failures, so such a run is thrown away. */
  @Override
  public void measure(Readings readings) {
    try {
      answer(readings);
    } finally {
      confirm();
    }
  }

  private void confirm() {
    proving.confirm();
    if (!installed.containsAll(shortcuts)) {
      throw new UnavailableException(
          "a shortcut to the prover has stopped; restore it, and repeat the command to resume");
    }
  }

  /**
   * A shortcut's name: that of its top-level class, which is the same in every launch even for a
   * lambda.
   */
  private static String name(Shortcut shortcut) {
    return shortcut.getClass().getNestHost().getName();
  }

  private void answer(Readings readings) {
    if (readings.run().grid().isRational()) {
      shortcuts.forEach(shortcut -> shortcut.answer(family, options, readings));
    }
    byte[] outcomes = readings.outcomes();
    for (int i = nextOpen(outcomes, 0); i < outcomes.length; i = nextOpen(outcomes, i + 1)) {
      Interruption.check();
      outcomes[i] = (byte) prove(readings, i);
    }
  }

  private static int nextOpen(byte[] outcomes, int from) {
    for (int i = from; i < outcomes.length; i++) {
      if (outcomes[i] == Readings.OPEN) {
        return i;
      }
    }
    return outcomes.length;
  }

  private int prove(Readings readings, int index) {
    ProofResult result;
    try {
      result = prover.prove(Problem.of(family, readings.run().point(index)), options);
    } catch (BadInputException noMapHere) {
      return ERROR;
    }
    Map<String, Object> fields = readings.columns().isEmpty() ? Map.of() : result.fields();
    for (Column column : readings.columns()) {
      Object field = fields.get(column.name());
      readings.values(column.name())[index] =
          field instanceof String word ? readings.code(column.name(), word) : number(field);
    }
    return switch (result.verdict()) {
      case CHAOS -> Shortcut.CHAOS;
      case UNDECIDED -> Shortcut.UNDECIDED;
      case NOT_APPLICABLE -> Shortcut.NOT_APPLICABLE;
    };
  }

  /** A field as a double. What cannot be held is cut toward zero, so that a bound stays true. */
  static double number(@Nullable Object field) {
    if (field instanceof BigDecimal decimal) {
      double value = decimal.round(TOWARD_ZERO).doubleValue();
      return Math.abs(value) < Double.MIN_NORMAL ? 0 : Math.max(-LARGEST, Math.min(LARGEST, value));
    }
    return field instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
