package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Services;
import crease.certificate.stable.StableJson;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Atlas;
import crease.cover.Fate;
import crease.jobs.Request;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.proof.Problem;
import crease.stable.StableSearch;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The search for stable cycles. It tries those that orbits find at the centre of a box, and sets
 * the box aside if they find none there or around it. A mistake may lose a proof, but cannot
 * produce a false one.
 */
final class StableBoxSearch implements BoxSearch {
  /** A box gets at least its share, by volume, of this many samples. */
  private static final long SAMPLES_OF_WHOLE = 8192;

  private static final long SAMPLES_PER_RANGE = 6;

  private final MapFamily family;
  private final TileCheck check;
  private final Halving halving;
  private final List<Start> starts;

  StableBoxSearch(Request request, MapFamily family, Services services, TileCheck check) {
    this.family = family;
    this.check = check;
    this.halving = CoverFiles.halving(request);
    Claim claim = new Claims(services).named(Atlas.STABLE);
    this.starts = ClaimSearch.options(request, claim).from(family);
  }

  @Override
  public void confirm() {}

  @Override
  public IndexEntry settle(BoxNode node, Consumer<String> certificates) {
    ParameterBox box = halving.box(node);
    try {
      CycleSample centre = look(box.centre());
      if (centre.cycles().isEmpty()) {
        return IndexEntry.unproved(node, fateWithoutCycle(node, box.rounded(), centre));
      }
      Problem problem = Problem.of(family, box);
      for (List<double[]> cycle : centre.cycles()) {
        Optional<String> found = StableSearch.near(problem, cycle).map(StableJson::line);
        if (found.isPresent()) {
          IndexEntry entry = IndexEntry.proved(node, check.of(found.get(), box));
          certificates.accept(found.get().strip());
          return entry;
        }
      }
    } catch (BadInputException e) {
      // The family has no map somewhere in this box. One of its halves may do better.
    }
    return IndexEntry.unproved(node, Fate.OPEN);
  }

  /** The fate of a box whose centre shows no cycle: open, if a point in or around it shows one. */
  private Fate fateWithoutCycle(BoxNode node, ParameterBox box, CycleSample centre) {
    Scatter scatter = new Scatter(halving, node, box);
    List<ParameterBox> corners = box.corners();
    long samples =
        corners.size()
            + Math.max(
                SAMPLES_OF_WHOLE >> node.level(), SAMPLES_PER_RANGE * halving.ranged().size());
    boolean escapes = centre.escapes();
    for (int i = 0; i < samples; i++) {
      CycleSample seen = look(i < corners.size() ? corners.get(i) : scatter.next());
      if (!seen.cycles().isEmpty()) {
        return Fate.OPEN;
      }
      escapes &= seen.escapes();
    }
    return escapes ? Fate.DIVERGENT : Fate.APERIODIC;
  }

  private CycleSample look(ParameterBox point) {
    Interruption.check();
    return CycleSample.of(family, point, starts);
  }
}
