package crease.unfolding.internal;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.NumericMap;
import java.util.List;
import java.util.stream.IntStream;

/** A family's maps along the range of one parameter. */
record ParameterLine(MapFamily family, ParameterBox box, String parameter) {
  /**
   * The maps of a box.
   *
   * @throws BadInputException unless it has just one range
   */
  static ParameterLine of(MapFamily family, ParameterBox box) {
    List<String> ranged = box.ranged();
    if (ranged.size() != 1) {
      throw new BadInputException(
          "unfold varies one parameter, not "
              + ranged.size()
              + "; write just one as NAME=LOW:HIGH");
    }
    return new ParameterLine(family, box, ranged.get(0));
  }

  Interval range() {
    return box.range(parameter);
  }

  int dimension() {
    return family.variables().size();
  }

  ParameterBox over(Interval values) {
    return box.with(parameter, values);
  }

  /** The map at one value, in doubles. */
  NumericMap at(Rational value) {
    return NumericMap.of(family, over(Interval.of(value)));
  }

  /** Roughly how large each variable is at one value. */
  double[] units(Rational value) {
    return IntStream.range(0, dimension()).mapToDouble(at(value).units()::unit).toArray();
  }

  @Override
  public String toString() {
    return family.name() + " " + box;
  }
}
