package crease.fivesteps.internal;

import crease.model.MapFamily;
import crease.model.NormalForm;
import crease.model.NormalFormSlice;
import crease.sweep.Run;
import java.util.Optional;

/**
 * The normal forms, with mu = 1, at the points of a run. It is a cursor, which encloses one span of
 * consecutive points at a time.
 */
abstract sealed class Forms permits SliceForms, ReducedForms {
  /** Whether the five steps apply, if that is known to be the same throughout a span. */
  enum Fit {
    APPLIES,
    NOT_APPLICABLE,
    UNKNOWN
  }

  /** Holds the span's normal forms, where the steps apply. */
  final NormalFormBox box = new NormalFormBox();

  static Forms of(MapFamily family, Run run) {
    return family instanceof NormalFormSlice slice
        ? new SliceForms(slice.entries(), run)
        : new ReducedForms(family, run);
  }

  /** Moves to the points from index {@code from}, inclusive, to {@code to}, exclusive. */
  abstract Fit moveTo(int from, int to);

  /** Given that the steps apply: the normal form, if the span is a single point. */
  abstract Optional<NormalForm> exact();
}
