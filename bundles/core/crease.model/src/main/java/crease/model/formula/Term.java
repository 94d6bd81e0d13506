package crease.model.formula;

import crease.exact.Rational;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A formula or a part of one. Within one text, parts that are written alike are the same object, so
 * terms are compared by identity. Abbreviations can share a part any number of times: keep what you
 * work out for a term by its {@link #index}, and do not walk it as a tree.
 */
public final class Term {
  /** How a term depends on the map's variables, judged by how it is written. */
  enum Shape {
    CONSTANT,
    /** Constant on each piece, and the borders are flat. */
    STEPPED,
    /** Affine on each piece, and the borders are flat. */
    LINEAR,
    CURVED
  }

  private final int index;
  private final Operation operation;
  private final List<Term> operands;
  private final @Nullable Rational number;
  private final String text;
  private final Shape shape;
  private final int depth;

  Term(
      int index, Operation operation, List<Term> operands, @Nullable Rational number, String text) {
    this.index = index;
    this.operation = operation;
    this.operands = List.copyOf(operands);
    this.number = number;
    this.text = text;
    this.shape = shapeOf(operation, operands);
    this.depth = 1 + operands.stream().mapToInt(operand -> operand.depth).max().orElse(0);
  }

  private static Shape shapeOf(Operation operation, List<Term> operands) {
    Shape most = Shape.CONSTANT;
    for (Term operand : operands) {
      most = operand.shape.compareTo(most) > 0 ? operand.shape : most;
    }
    if (most != Shape.LINEAR) {
      return operation == Operation.VARIABLE ? Shape.LINEAR : most;
    }
    boolean first = operands.get(0).shape == Shape.LINEAR;
    boolean last = operands.get(operands.size() - 1).shape == Shape.LINEAR;
    return switch (operation) {
      case ADD, SUBTRACT, NEGATE, ABS, MIN, MAX, IF -> Shape.LINEAR;
      case SIGN, FLOOR, LESS, AT_MOST -> Shape.STEPPED;
      case MULTIPLY -> first && last ? Shape.CURVED : Shape.LINEAR;
      case DIVIDE, MOD -> last ? Shape.CURVED : Shape.LINEAR;
      case POWER -> Rational.ONE.equals(operands.get(1).number) ? Shape.LINEAR : Shape.CURVED;
      default -> Shape.CURVED;
    };
  }

  /** A number below {@link Equations#size} that no other term of the text has. */
  public int index() {
    return index;
  }

  public Operation operation() {
    return operation;
  }

  /** Each has a lower index than this term. */
  public List<Term> operands() {
    return operands;
  }

  public Term operand(int place) {
    return operands.get(place);
  }

  /** The value of a {@link Operation#NUMBER}, which no other term has. */
  public Rational number() {
    return Objects.requireNonNull(number, "the term is not a number");
  }

  /** How the term was first written. For a variable or a parameter, this is its name. */
  public String text() {
    return text;
  }

  /** Whether a variable of the map occurs in it. */
  public boolean varies() {
    return shape != Shape.CONSTANT;
  }

  /** Whether it is written as an affine function of the variables on pieces with flat borders. */
  public boolean isPiecewiseLinear() {
    return shape != Shape.CURVED;
  }

  /** The length of the longest chain of operations in it. */
  int depth() {
    return depth;
  }

  @Override
  public String toString() {
    return text;
  }
}
