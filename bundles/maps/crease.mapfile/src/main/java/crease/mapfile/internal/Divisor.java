package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.model.ParameterBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Something that a formula divides by.
 *
 * @param text as the user wrote it
 * @param numerator the divisor's numerator, which is zero where the divisor is
 */
record Divisor(String text, Polynomial numerator) {
  /**
   * Makes sure that this is zero nowhere in a box.
   *
   * @throws BadInputException if it is, or may be
   */
  void refuseZero(ParameterBox box) {
    Map<String, Interval> used = new LinkedHashMap<>();
    numerator.variables().forEach(name -> used.put(name, box.range(name)));
    ParameterBox own = new ParameterBox(used);
    if (own.isPoint()) {
      if (numerator.at(own).signum() == 0) {
        throw new BadInputException(
            "division by zero: "
                + Names.quote(text)
                + " is 0 at "
                + own
                + "; choose another value");
      }
      return;
    }
    Interval bounds = new BezierPatch(List.of(Quotient.of(numerator))).bounds(own).orElseThrow();
    if (bounds.low().signum() * bounds.high().signum() <= 0) {
      throw new BadInputException(
          "division by zero: "
              + Names.quote(text)
              + " may be 0 within "
              + own
              + "; narrow the box");
    }
  }
}
