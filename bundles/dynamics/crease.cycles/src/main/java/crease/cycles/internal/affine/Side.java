package crease.cycles.internal.affine;

import java.util.List;

/** The half-space where a form is above 0 or, if not strictly, at least 0. */
public record Side(Form form, boolean strict) {
  public Truth holds(RealVector point) {
    Real height = form.at(point);
    if (height.isZero()) {
      return strict ? Truth.NO : Truth.YES;
    }
    if (height.isNonzero()) {
      return height.isPositive() ? Truth.YES : Truth.NO;
    }
    return Truth.CANNOT_TELL;
  }

  /** Whether a point lies in all of some sides. */
  public static Truth hold(List<Side> sides, RealVector point) {
    return sides.stream().map(side -> side.holds(point)).reduce(Truth.YES, Truth::and);
  }

  /** Whether a point surely lies in it, and not on its border. */
  public boolean surrounds(RealVector point) {
    return form.at(point).isPositive();
  }

  /** The points that a map sends into it. */
  public Side preimage(Transform map) {
    return new Side(form.after(map), strict);
  }

  /** Whether it limits from above the first variable that occurs in it. */
  boolean isUpperLimit() {
    return form.slopes().entries().stream()
        .filter(Real::isNonzero)
        .findFirst()
        .filter(Real::isNegative)
        .isPresent();
  }

  /** As an inequality with seven digits, such as {@code 2*x + y < 1}. */
  public String toShortString(List<String> variables) {
    boolean upper = isUpperLimit();
    Form left = upper ? form.negate() : form;
    return new Form(left.slopes(), Real.ZERO).toShortString(variables)
        + (upper ? " <" : " >")
        + (strict ? " " : "= ")
        + left.constant().negate().near().toShortString();
  }
}
