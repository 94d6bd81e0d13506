package crease.cycles.internal;

import crease.cycles.CycleFinder;
import crease.cycles.PeriodicOrbit;
import crease.cycles.Word;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.corollary.CycleSpeller;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Names a cycle by the pieces of the {@link CycleFinder}. */
@Component
public final class FinderSpeller implements CycleSpeller {
  @Override
  public Optional<String> spell(MapFamily family, ParameterBox point, List<List<Rational>> points) {
    CycleFinder finder = CycleFinder.of(family, point);
    return finder
        .wordOf(points)
        .map(Word::leastRotation)
        .flatMap(finder::cycleOf)
        .map(PeriodicOrbit::spelling);
  }
}
