package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Services;
import crease.certificate.stable.StableJson;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Atlas;
import crease.cover.Fate;
import crease.jobs.Request;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.stable.StableSearch;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
  private final CycleSampler sampler;

  StableBoxSearch(Request request, MapFamily family, Services services, TileCheck check) {
    this.family = family;
    this.check = check;
    this.halving = CoverFiles.halving(request);
    Claim claim = new Claims(services).named(Atlas.STABLE);
    this.sampler = new CycleSampler(family, ClaimSearch.options(request, claim).from(family));
  }

  /** It uses no service but the family and the checker. */
  @Override
  public void confirm() {}

  @Override
  public IndexEntry settle(BoxNode node, Consumer<String> certificates) {
    ParameterBox box = halving.box(node);
    try {
      List<List<double[]>> cycles = sampler.at(box.centre());
      if (cycles.isEmpty()) {
        return IndexEntry.unproved(
            node, showsACycle(node, box.rounded()) ? Fate.OPEN : Fate.APERIODIC);
      }
      Problem problem = Problem.of(family, box);
      for (List<double[]> cycle : cycles) {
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

  /** Whether a cycle is seen at a corner of a box, or at a random point in or around it. */
  private boolean showsACycle(BoxNode node, ParameterBox box) {
    long samples =
        Math.max(SAMPLES_OF_WHOLE >> node.level(), SAMPLES_PER_RANGE * halving.ranged().size());
    Stream<ParameterBox> scattered = Stream.generate(new Scatter(halving, node, box)::next);
    return Stream.concat(box.corners().stream(), scattered.limit(samples))
        .anyMatch(point -> !sampler.at(point).isEmpty());
  }
}
