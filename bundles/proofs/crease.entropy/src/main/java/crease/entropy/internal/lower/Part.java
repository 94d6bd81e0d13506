package crease.entropy.internal.lower;

import java.util.ArrayList;
import java.util.List;

/** A part of a cell on which one piece of the map acts, and the slabs that it has so far. */
final class Part {
  /** The points of a part whose image crosses a cell. */
  record Slab(Outline outline, Cell next) {}

  final Outline outline;

  /** The next value of each variable. */
  final Height[] image;

  /** How far apart its slabs keep. */
  final double gap;

  final List<Slab> slabs = new ArrayList<>(2);

  /** The worth of the largest bit of the image that has no slab, but might get one. */
  double gain = Double.POSITIVE_INFINITY;

  /** The worth of all those bits together. */
  double unused;

  /**
   * The worth of the rest of the image. What its slabs' next cells lack of that is lost to blur.
   */
  double spent;

  Part(Outline outline, Height[] image, double gap) {
    this.outline = outline;
    this.image = image;
    this.gap = gap;
  }

  void clear() {
    slabs.clear();
    gain = 0;
    unused = 0;
    spent = 0;
  }
}
