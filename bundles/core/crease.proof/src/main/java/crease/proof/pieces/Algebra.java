package crease.proof.pieces;

import crease.model.formula.Term;
import java.util.List;

/**
 * What an {@link Evaluation} does where sums and tests do not suffice. Each method throws {@link
 * ArithmeticException} if it can give no result.
 */
interface Algebra {
  /** The product of two values that are not constant. */
  AffineValue product(Term term, AffineValue u, AffineValue v);

  /** 1/v, where v is the divisor of a term. */
  AffineValue reciprocal(Term term, AffineValue v);

  /** A power whose base the tests so far have shown not to be negative. */
  default AffineValue powerOfPositive(Term term, List<AffineValue> operands) {
    return apply(term, operands);
  }

  /** Any other term, given its operands. If it has cases, they are all constant. */
  AffineValue apply(Term term, List<AffineValue> operands);
}
