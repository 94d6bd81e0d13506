package crease.model;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A closed range for each parameter of a family, in the family's order. A point is a box whose
 * ranges are single numbers.
 */
public record ParameterBox(Map<String, Interval> ranges) {
  public ParameterBox {
    ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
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
    Map<String, Interval> given = new HashMap<>();
    for (Assignment assignment : assignments) {
      if (!names.contains(assignment.name())) {
        throw Names.unknown(family.name() + " parameter", assignment.name(), names);
      }
      if (given.put(assignment.name(), assignment.range()) != null) {
        throw new BadInputException(
            "parameter " + assignment.name() + " is repeated; give it once");
      }
    }
    Map<String, Interval> ranges = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      Optional.ofNullable(given.get(parameter.name()))
          .or(() -> parameter.preset().map(Interval::of))
          .ifPresentOrElse(
              range -> ranges.put(parameter.name(), range), () -> missing.add(parameter.name()));
    }
    if (!missing.isEmpty()) {
      throw new BadInputException(
          (missing.size() == 1 ? "missing parameter " : "missing parameters ")
              + String.join(", ", missing)
              + " of "
              + family.name()
              + "; add "
              + missing.stream().map(name -> name + "=VALUE").collect(Collectors.joining(" ")));
    }
    return new ParameterBox(ranges);
  }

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
   * @throws BadInputException if it has a range
   */
  public Rational value(String name) {
    Interval range = range(name);
    if (!range.isPoint()) {
      throw new BadInputException(name + "=" + range + " is a range; give a single value here");
    }
    return range.low();
  }

  /** This box with another range for one of its parameters. */
  public ParameterBox with(String name, Interval range) {
    Map<String, Interval> changed = new LinkedHashMap<>(ranges);
    if (changed.put(name, range) == null) {
      throw Names.unknown("parameter", name, ranges.keySet());
    }
    return new ParameterBox(changed);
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
    return ranges.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }
}
