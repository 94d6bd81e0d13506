package crease.plane.internal;

import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is in sight: the side that runs across and, unless it is a strip, the one that runs up. */
record Viewport(List<AxisRange> sides) {
  Viewport {
    sides = List.copyOf(sides);
  }

  /** The family's own overview, or else its first parameters, those without a preset first. */
  static Viewport first(MapFamily family, ParameterBox point) {
    Stream<String> others =
        family.parameters().stream()
            .sorted(Comparator.comparing(parameter -> parameter.presetAssignment().isPresent()))
            .map(Parameter::name);
    return around(
        family,
        Stream.concat(family.overview().stream().map(Assignment::name), others)
            .distinct()
            .limit(2)
            .toList(),
        point);
  }

  /** The first ranges of some parameters. */
  static Viewport around(MapFamily family, List<String> names, ParameterBox point) {
    return new Viewport(
        names.stream().map(name -> AxisRange.around(family, name, point.value(name))).toList());
  }

  AxisRange across() {
    return sides.get(0);
  }

  Optional<AxisRange> up() {
    return sides.stream().skip(1).findFirst();
  }

  List<String> names() {
    return sides.stream().map(AxisRange::name).toList();
  }

  /**
   * Replaces one axis (0 across, 1 up). If the parameter is on the other axis, the two swap
   * instead.
   */
  Viewport with(int place, AxisRange side) {
    List<AxisRange> changed = new ArrayList<>(sides);
    int present = names().indexOf(side.name());
    if (present >= 0 && present != place) {
      Collections.swap(changed, present, place);
    } else {
      changed.set(place, side);
    }
    return new Viewport(changed);
  }

  /** Changes each side, which is given with its place. */
  Viewport map(BiFunction<Integer, AxisRange, AxisRange> change) {
    return new Viewport(
        IntStream.range(0, sides.size()).mapToObj(i -> change.apply(i, sides.get(i))).toList());
  }

  /** A box with these ranges in place of its own. */
  ParameterBox over(ParameterBox box) {
    ParameterBox spanned = box;
    for (AxisRange side : sides) {
      spanned = spanned.with(side.name(), side.range());
    }
    return spanned;
  }

  @Override
  public String toString() {
    return sides.stream().map(AxisRange::toString).collect(Collectors.joining(" "));
  }
}
