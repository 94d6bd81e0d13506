package crease.sweep.internal;

import crease.figure.Legend;
import crease.figure.Shade;
import crease.proof.ProofResult;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Shortcut;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to draw verdicts. Each legend has the finer classes that it tells apart, and then a
 * shade for every outcome.
 */
final class ProofColourings {
  private static final int CHAOS = Shortcut.CHAOS;
  private static final int UNDECIDED = Shortcut.UNDECIDED;
  private static final List<Integer> HUES =
      List.of(Shade.BLUE, Shade.ORANGE, Shade.GREEN, Shade.PURPLE, Shade.SKY, Shade.VERMILION);
  private static final Shade PROVED = new Shade("chaos, proved", Shade.BLUE);

  private ProofColourings() {}

  /** Those that can be drawn from these columns. */
  static List<Colouring> of(List<Column> columns) {
    Map<String, List<String>> words =
        columns.stream().collect(Collectors.toMap(Column::name, Column::words));
    return Stream.of(
            verdict(),
            step(),
            bound(),
            method(words.getOrDefault("method", List.of())),
            parity(),
            expanding())
        .filter(colouring -> words.keySet().containsAll(colouring.columns()))
        .toList();
  }

  private static Colouring verdict() {
    return new Colouring(
        "verdict",
        "The verdict at each grid point",
        new Legend(shades(PROVED, List.of()), Optional.empty()),
        List.of(),
        (outcome, values) -> outcome);
  }

  private static Colouring step() {
    List<Shade> steps =
        List.of(
            new Shade("stops at step 1", Shade.LIGHT_GREY),
            new Shade("stops at step 2", Shade.YELLOW),
            new Shade("stops at step 3", Shade.ORANGE),
            new Shade("stops at step 4", Shade.VERMILION),
            new Shade("stops at step 5", Shade.SKY));
    List<Shade> shades = shades(PROVED, steps);
    shades.set(steps.size() + UNDECIDED, new Shade("undecided, at no step", Shade.DARK_GREY));
    return new Colouring(
        "step",
        "Where the five steps stop",
        new Legend(shades, Optional.empty()),
        List.of("stoppedAt"),
        (outcome, values) ->
            outcome == UNDECIDED && values[0] >= 1 && values[0] <= steps.size()
                ? (int) values[0] - 1
                : steps.size() + outcome);
  }

  private static Colouring bound() {
    return new Colouring(
        "bound",
        "Proved lower bound on the Lyapunov exponent",
        new Legend(shades(PROVED, List.of()), Optional.of("lower bound on $λ$")),
        List.of("exponentBound"),
        (outcome, values) -> outcome);
  }

  private static Colouring method(List<String> methods) {
    List<Shade> shades =
        IntStream.range(0, Math.min(methods.size(), HUES.size()))
            .mapToObj(i -> new Shade("chaos, by " + methods.get(i), HUES.get(i)))
            .toList();
    return new Colouring(
        "method",
        "Which method proves chaos",
        new Legend(
            shades(new Shade("chaos, by another method", Shade.DARK_GREY), shades),
            Optional.empty()),
        List.of("method"),
        (outcome, values) ->
            outcome == CHAOS && values[0] < shades.size()
                ? (int) values[0]
                : shades.size() + outcome);
  }

  private static Colouring parity() {
    List<Shade> parities =
        List.of(
            new Shade("chaos, $p_{max} − p_{min}$ even", Shade.SKY),
            new Shade("chaos, $p_{max} − p_{min}$ odd", Shade.BLUE));
    return new Colouring(
        "parity",
        "Where the induced map proves chaos",
        new Legend(
            shades(new Shade("chaos, by another method", Shade.ORANGE), parities),
            Optional.empty()),
        List.of("pMin", "pMax"),
        (outcome, values) ->
            outcome == CHAOS && !Double.isNaN(values[1] - values[0])
                ? (int) (values[1] - values[0]) % 2
                : parities.size() + outcome);
  }

  private static Colouring expanding() {
    List<Shade> counts =
        List.of(
            new Shade("chaos, 1 positive exponent proved", Shade.BLUE),
            new Shade("hyperchaos, 2 proved", Shade.ORANGE),
            new Shade("hyperchaos, 3 proved", Shade.GREEN));
    return new Colouring(
        ProofResult.EXPANDING,
        "How many Lyapunov exponents are proved positive",
        new Legend(
            shades(new Shade("hyperchaos, 4 or more proved", Shade.PURPLE), counts),
            Optional.empty()),
        List.of(ProofResult.EXPANDING),
        (outcome, values) ->
            outcome == CHAOS && values[0] <= counts.size()
                ? (int) values[0] - 1
                : counts.size() + outcome);
  }

  private static List<Shade> shades(Shade chaos, List<Shade> finer) {
    List<Shade> shades = new ArrayList<>(finer);
    shades.add(chaos);
    shades.add(new Shade("undecided", Shade.LIGHT_GREY));
    shades.add(new Shade("not applicable", Shade.GREY));
    shades.add(new Shade("no map", Shade.BLACK));
    return shades;
  }
}
