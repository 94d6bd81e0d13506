package crease.proof.smooth;

import crease.exact.interval.Jet;
import crease.exact.interval.TaylorModel;
import crease.proof.pieces.Expression;
import crease.proof.pieces.SmoothTree;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The {@link SmoothMaps} on some points. A method throws {@link ArithmeticException} if a formula
 * may be undefined or not smooth at one of them.
 */
@ProviderType
public interface Patch {
  /** The function that a fork tests, or in a magnified chart perhaps a positive multiple of it. */
  TaylorModel tested(SmoothTree.Fork fork);

  /** The formulas of a leaf, whether or not the points come to it. */
  List<Jet> next(SmoothTree.Leaf leaf);

  /** Whether the points at which an expression is 0 are seen to have no volume. */
  boolean isRarelyZero(Expression expression);
}
