package crease.cones.internal;

import crease.cones.AngleMap;
import crease.cones.Arc;
import crease.cones.ConeSearch;
import crease.cones.Direction;
import crease.exact.Rational;
import crease.proof.CommonCone;
import crease.proof.Findings;
import crease.proof.Step;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Puts steps 3 to 5 into words and fields. */
record FixedPointReport(ConeSearch search, Optional<CommonCone> cone) {
  static final List<String> FIELDS = List.of("stoppedAt", "coneFrom", "coneTo", "expansion");

  private static final int ANGLE_PLACES = 12;

  Findings findings() {
    Map<String, Number> fields = new LinkedHashMap<>();
    search.stoppedAt().ifPresent(step -> fields.put("stoppedAt", step));
    if (cone.isPresent()) {
      Arc j = search.j().orElseThrow();
      fields.put("coneFrom", radians(j.from()));
      fields.put("coneTo", radians(j.to()));
      fields.put("expansion", new BigDecimal(cone.get().factor().toString()));
    }
    return new Findings(fields, this::steps);
  }

  /** Rounded down, so that an angle just short of pi stays short of it. */
  private static BigDecimal radians(Direction direction) {
    return BigDecimal.valueOf(direction.angle()).setScale(ANGLE_PLACES, RoundingMode.FLOOR);
  }

  /** Why the search stopped, given that it did. */
  String reason() {
    int step = search.stoppedAt().orElseThrow();
    String condition =
        switch (step) {
          case 3 -> "0 < det < trace^2/4 fails";
          case 4 -> "an unstable angle lies among the stable ones";
          default -> "H = 1 lacks two roots, or H <= 1 somewhere on J,";
        };
    return "stopped at step "
        + step
        + ": "
        + condition
        + " for "
        + String.join(", ", search.failing());
  }

  private List<Step> steps() {
    int last = search.stoppedAt().orElse(5);
    List<Supplier<Step>> steps = List.of(this::stepThree, this::stepFour, this::stepFive);
    return steps.stream().limit(last - 2L).map(Supplier::get).toList();
  }

  private Step stepThree() {
    return step(
        3,
        "each word's matrix has 0 < det < trace^2/4",
        map ->
            "det = "
                + map.matrix().determinant().toShortString()
                + ", trace^2/4 = "
                + map.matrix().trace().pow(2).over(Rational.of(4)).toShortString(),
        List.of());
  }

  private Step stepFour() {
    return step(
        4,
        "the stable and unstable fixed points of the angle maps G are unmixed",
        map ->
            map.fixedPoints()
                .map(f -> "stable " + f.stable() + ", unstable " + f.unstable())
                .orElseThrow(),
        search
            .j()
            .map(j -> List.of("J = " + j + " holds every stable angle and no unstable one."))
            .orElse(List.of()));
  }

  private Step stepFive() {
    return step(
        5,
        "each word stretches every vector in the cone over J: H > 1",
        map ->
            map.notExpanded()
                .map(arc -> "H <= 1 on " + arc)
                .orElse("H = 1 does not have two roots"),
        cone.map(
                c ->
                    List.of(
                        "The least H over J and all words is c = "
                            + c.factor()
                            + ", rounded down."))
            .orElse(List.of()));
  }

  private Step step(
      int number, String title, Function<AngleMap, String> numbers, List<String> end) {
    boolean stopped = search.stoppedAt().orElse(0) == number;
    Set<String> failing = stopped ? Set.copyOf(search.failing()) : Set.of();
    List<String> lines = new ArrayList<>();
    search
        .maps()
        .forEach(
            (label, map) ->
                lines.add(
                    label
                        + ": "
                        + numbers.apply(map)
                        + (failing.contains(label) ? "  <- fails" : "")));
    lines.addAll(end);
    return new Step("Step " + number + ": " + title, !stopped, lines);
  }
}
