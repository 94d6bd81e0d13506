package crease.model;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A closed range for each parameter of a family, in the family's order. A point is a box whose
 * ranges are single numbers.
 *
 * @param formulas how the values that are not rational were written, such as {@code pi/3}. Each has
 *     a very narrow range that encloses it, so what is proved of the box holds for it
 */
public record ParameterBox(Map<String, Interval> ranges, Map<String, String> formulas) {
  public ParameterBox {
    ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
    formulas = Map.copyOf(formulas);
  }

  public ParameterBox(Map<String, Interval> ranges) {
    this(ranges, Map.of());
  }

  /** As {@link #of}, from typed words such as {@code tauL=1.35}. */
  public static ParameterBox parse(MapFamily family, List<String> words) {
    return of(family, words.stream().map(Assignment::parse).toList());
  }

  /**
   * The box that the assignments span, with presets for what they leave out.
   *
   * @throws BadInputException if a parameter is unknown, repeated or missing
   */
  public static ParameterBox of(MapFamily family, List<Assignment> assignments) {
    List<String> names = family.parameters().stream().map(Parameter::name).toList();
    Map<String, Assignment> given = new HashMap<>();
    if (names.isEmpty() && !assignments.isEmpty()) {
      throw new BadInputException(
          family.name()
              + " has no parameters; leave out "
              + Names.quote(assignments.get(0).toString()));
    }
    for (Assignment assignment : assignments) {
      if (!names.contains(assignment.name())) {
        throw Names.unknown(family.name() + " parameter", assignment.name(), names);
      }
      if (given.put(assignment.name(), assignment) != null) {
        throw new BadInputException(
            "parameter " + assignment.name() + " is repeated; give it once");
      }
    }
    List<Assignment> all = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      Optional.ofNullable(given.get(parameter.name()))
          .or(parameter::presetAssignment)
          .ifPresentOrElse(all::add, () -> missing.add(parameter.name()));
    }
    if (!missing.isEmpty()) {
      throw missing(family, missing);
    }
    return of(all);
  }

  /** The box of some assignments, in their order. */
  public static ParameterBox of(List<Assignment> assignments) {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    Map<String, String> formulas = new HashMap<>();
    for (Assignment assignment : assignments) {
      ranges.put(assignment.name(), assignment.range());
      assignment.formula().ifPresent(formula -> formulas.put(assignment.name(), formula));
    }
    return new ParameterBox(ranges, formulas);
  }

  private static BadInputException missing(MapFamily family, List<String> names) {
    Optional<String> doubt =
        names.stream()
            .flatMap(
                name ->
                    family.equations().flatMap(equations -> equations.doubt(name)).stream()
                        .map(mend -> ". If " + name + " is a slip: " + mend))
            .findFirst();
    return new BadInputException(
        (names.size() == 1 ? "missing parameter " : "missing parameters ")
            + String.join(", ", names)
            + " of "
            + family.name()
            + "; add "
            + names.stream().map(name -> name + "=VALUE").collect(Collectors.joining(" "))
            + doubt.orElse(""));
  }

  /** The assignments that give this box. */
  public List<Assignment> assignments() {
    return ranges.keySet().stream().map(this::assignment).toList();
  }

  /** The assignment of one parameter. */
  public Assignment assignment(String name) {
    return new Assignment(
        name, range(name), OptionalInt.empty(), Optional.ofNullable(formulas.get(name)));
  }

  /** A parameter's value or range as a user would type it. */
  public String written(String name) {
    return assignment(name).written();
  }

  /** The parameters that have more than one value. */
  public List<String> ranged() {
    return assignments().stream().filter(one -> !one.isSingle()).map(Assignment::name).toList();
  }

  /** Whether each parameter has one value, rational or not. */
  public boolean isSingle() {
    return ranged().isEmpty();
  }

  /**
   * Checks that each parameter has one value, rational or not.
   *
   * @throws BadInputException if one has a range
   */
  public void requireSingle() {
    ranged().forEach(this::value);
  }

  /** This box with a nearby rational for each value that is not one: for estimates, not proofs. */
  public ParameterBox rounded() {
    return atMiddles(formulas.keySet());
  }

  /** As {@link #centre}, but a value that is not rational stays as it was written. */
  public ParameterBox exactCentre() {
    return atMiddles(ranged());
  }

  private ParameterBox atMiddles(Collection<String> names) {
    ParameterBox box = this;
    for (String name : names) {
      box = box.with(name, Interval.of(range(name).middle()));
    }
    return box;
  }

  /** Some parameters at the {@link #centre}, in doubles. */
  public double[] doubles(List<String> names) {
    return names.stream().mapToDouble(name -> range(name).middle().toDouble()).toArray();
  }

  /** Whether each parameter has one rational value. */
  public boolean isPoint() {
    return ranges.values().stream().allMatch(Interval::isPoint);
  }

  /**
   * A parameter's range.
   *
   * @throws BadInputException if there is no such parameter
   */
  public Interval range(String name) {
    Interval range = ranges.get(name);
    if (range == null) {
      throw Names.unknown("parameter", name, ranges.keySet());
    }
    return range;
  }

  /**
   * A parameter's single value.
   *
   * @throws BadInputException if it has a range, or is not rational
   */
  public Rational value(String name) {
    Interval range = range(name);
    if (!range.isPoint()) {
      throw new BadInputException(
          assignment(name)
              + (formulas.containsKey(name)
                  ? " is not rational; give a decimal or a fraction here"
                  : " is a range; give a single value here"));
    }
    return range.low();
  }

  /** This box with another range for one of its parameters. */
  public ParameterBox with(String name, Interval range) {
    Map<String, Interval> changed = new LinkedHashMap<>(ranges);
    if (changed.put(name, range) == null) {
      throw Names.unknown("parameter", name, ranges.keySet());
    }
    Map<String, String> others = new HashMap<>(formulas);
    others.remove(name);
    return new ParameterBox(changed, others);
  }

  /** The box of all the other parameters. */
  public ParameterBox without(String name) {
    return of(assignments().stream().filter(one -> !one.name().equals(name)).toList());
  }

  /** The lower and the upper half of this box, cut across the range of one parameter. */
  public List<ParameterBox> halves(String name) {
    Interval side = range(name);
    return List.of(
        with(name, new Interval(side.low(), side.middle())),
        with(name, new Interval(side.middle(), side.high())));
  }

  /** The point in the middle. */
  public ParameterBox centre() {
    Map<String, Interval> middles = new LinkedHashMap<>();
    ranges.forEach((name, range) -> middles.put(name, Interval.of(range.middle())));
    return new ParameterBox(middles);
  }

  /** The points at the corners: one for a point, and twice as many for each ranged parameter. */
  public List<ParameterBox> corners() {
    Stream<ParameterBox> corners = Stream.of(this);
    for (Map.Entry<String, Interval> entry : ranges.entrySet()) {
      List<Interval> ends = entry.getValue().ends().stream().map(Interval::of).toList();
      if (ends.size() > 1) {
        corners = corners.flatMap(box -> ends.stream().map(end -> box.with(entry.getKey(), end)));
      }
    }
    return corners.toList();
  }

  /** The words that a user would type for this box. */
  @Override
  public String toString() {
    return assignments().stream().map(Assignment::toString).collect(Collectors.joining(" "));
  }
}
