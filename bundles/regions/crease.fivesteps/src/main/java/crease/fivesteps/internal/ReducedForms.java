package crease.fivesteps.internal;

import crease.base.BadInputException;
import crease.induced.InducedMap;
import crease.model.MapFamily;
import crease.model.NormalForm;
import crease.model.PiecewiseMap;
import crease.model.Reduction;
import crease.proof.Problem;
import crease.sweep.Run;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds any family's map one point at a time, and finds its normal form by an exact {@link
 * Reduction}.
 */
final class ReducedForms extends Forms {
  private final MapFamily family;
  private final Run run;
  private @Nullable NormalForm form;

  ReducedForms(MapFamily family, Run run) {
    this.family = family;
    this.run = run;
  }

  @Override
  Fit moveTo(int index, int end) {
    if (end > index + 1) {
      return Fit.UNKNOWN;
    }
    Optional<PiecewiseMap> map;
    try {
      map = Problem.of(family, run.point(index)).maps().single();
    } catch (BadInputException noMapHere) {
      return Fit.UNKNOWN;
    }
    if (map.isEmpty()) {
      return Fit.UNKNOWN;
    }
    if (!(Reduction.of(map.get()) instanceof Reduction.Reduced reduced)
        || InducedMap.unmetAssumption(reduced.form()).isPresent()) {
      return Fit.NOT_APPLICABLE;
    }
    form = reduced.form();
    box.round(form);
    return Fit.APPLIES;
  }

  @Override
  Optional<NormalForm> exact() {
    return Optional.ofNullable(form);
  }
}
