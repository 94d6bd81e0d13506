package crease.proof.entropy;

import crease.exact.interval.Inverse;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How the image of a slab lies in the cell that it is to cross. */
final class Crossing {
  private final Section slab;
  private final Frame next;
  private final List<TaylorModel> offsets;

  Crossing(Section slab, List<TaylorModel> image, Frame next) {
    this.slab = slab;
    this.next = next;
    this.offsets = next.offsets(image);
  }

  /** Whether the coordinates that are not stretched stay from -1 to 1. */
  boolean staysWithinTheSides() {
    return IntStream.range(slab.directions(), offsets.size())
        .allMatch(k -> Range.UNIT.contains(slab.values(next.coordinate(k, offsets))));
  }

  /**
   * Whether the image of each face lies beyond all the slabs of the next cell. For a face with the
   * outward normal n, that is measured by n N, with one matrix N for all the faces.
   */
  boolean reachesBeyondTheSlabs() {
    Range[][] back = guessBack();
    for (int k = 0; k < back.length; k++) {
      Range[] up = back[k];
      Range[] down = Arrays.stream(up).map(Range::negate).toArray(Range[]::new);
      TaylorModel height = next.along(up, offsets);
      if (!isBeyond(height.atEnd(k, true).range(), up)
          || !isBeyond(height.atEnd(k, false).range().negate(), down)) {
        return false;
      }
    }
    return slab.faces().stream().allMatch(face -> isBeyond(face, back));
  }

  /** On the face n s is 1, so a function there is 1 more than what it exceeds n s by. */
  private boolean isBeyond(double[] face, Range[][] back) {
    Range[] normal = Arrays.stream(face).mapToObj(Range::of).toArray(Range[]::new);
    Range[] covector = Frame.times(normal, back);
    TaylorModel excess = next.along(covector, offsets);
    for (int k = 0; k < normal.length; k++) {
      excess = excess.minus(TaylorModel.symbol(k).times(normal[k]));
    }
    return isBeyond(excess.range().plus(Range.ONE), covector);
  }

  private boolean isBeyond(Range heights, Range[] covector) {
    return next.sections().stream().allMatch(other -> other.most(covector) < heights.low());
  }

  /** N takes the stretched coordinates of the image about back to s. Any N would be sound. */
  private Range[][] guessBack() {
    int d = slab.directions();
    Range[][] slopes = new Range[d][d];
    for (int k = 0; k < d; k++) {
      Arrays.setAll(slopes[k], next.coordinate(k, offsets)::slope);
    }
    Inverse inverse = new Inverse(slopes);
    Range[][] back = new Range[d][d];
    for (int k = 0; k < d; k++) {
      int row = k;
      Arrays.setAll(back[k], l -> inverse.get(row, l));
    }
    return back;
  }
}
