package crease.cycles.internal.affine;

import crease.exact.Rational;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The affine function z -&gt; slopes . z + constant. */
public record Form(RealVector slopes, Real constant) {
  static Form constant(int size, Real value) {
    return new Form(RealVector.zero(size), value);
  }

  static Form coordinate(int size, int axis) {
    return new Form(RealVector.unit(size, axis), Real.ZERO);
  }

  Real at(RealVector point) {
    return slopes.dot(point).plus(constant);
  }

  boolean isConstant() {
    return slopes.isZero();
  }

  boolean isExact() {
    return constant.isExact() && slopes.isExact();
  }

  /** The form with each coefficient changed. */
  Form map(UnaryOperator<Real> change) {
    return new Form(slopes.map(change), change.apply(constant));
  }

  /** The form whose coefficients come from those of this one and another. */
  Form combine(Form other, BinaryOperator<Real> how) {
    return new Form(
        RealVector.of(slopes.size(), i -> how.apply(slopes.get(i), other.slopes.get(i))),
        how.apply(constant, other.constant));
  }

  Form plus(Form other) {
    return combine(other, Real::plus);
  }

  Form plus(Real shift) {
    return new Form(slopes, constant.plus(shift));
  }

  Form minus(Form other) {
    return combine(other, Real::minus);
  }

  Form times(Real factor) {
    return map(factor::times);
  }

  Form negate() {
    return map(Real::negate);
  }

  /** The function z -&gt; this(map(z)). */
  Form after(Transform map) {
    Form sum = constant(slopes.size(), constant);
    for (int i = 0; i < slopes.size(); i++) {
      if (!slopes.get(i).isZero()) {
        sum = sum.plus(map.rows().get(i).times(slopes.get(i)));
      }
    }
    return sum;
  }

  /** The slopes and then the constant; see {@link Real#near}. */
  List<Rational> near() {
    return Stream.concat(slopes.near().stream(), Stream.of(constant.near())).toList();
  }

  /** As a formula with seven digits, such as {@code 2*x + y - 1}. */
  public String toShortString(List<String> variables) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < slopes.size(); i++) {
      append(text, slopes.get(i).near(), variables.get(i));
    }
    append(text, constant.near(), "");
    return text.isEmpty() ? "0" : text.toString();
  }

  private static void append(StringBuilder text, Rational factor, String name) {
    if (factor.signum() == 0) {
      return;
    }
    if (text.isEmpty()) {
      text.append(factor.signum() < 0 ? "-" : "");
    } else {
      text.append(factor.signum() < 0 ? " - " : " + ");
    }
    String size = factor.abs().toShortString();
    if (name.isEmpty()) {
      text.append(size);
    } else {
      text.append(size.equals("1") ? name : size + "*" + name);
    }
  }

  /** An exact form near this one. See {@link Real#near}. */
  Form rounded() {
    return map(entry -> Real.of(entry.near()));
  }
}
