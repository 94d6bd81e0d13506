package crease.proof.stable;

import crease.base.BadInputException;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Ellipsoid;
import crease.certificate.stable.Evidence;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.Patch;
import crease.proof.smooth.SmoothMaps;
import crease.proof.stable.StableCheck.Fault;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Decides the four conditions of a {@link Evidence.Ring}, for each map of a box.
 *
 * <ol>
 *   <li>Each ellipsoid lies off every border, where the map is smooth.
 *   <li>From each to the next, in their own norms, the derivative is less than the contraction q.
 *   <li>The image of each centre is less than 1 - q from the next centre.
 *   <li>The first is apart from those whose index divides the period.
 * </ol>
 *
 * <p>By the mean value theorem each is then contracted into the interior of the next. So the first
 * has one periodic point, which attracts all of it, and by condition 4 its least period is theirs.
 */
final class RingCheck {
  private final Evidence.Ring ring;
  private final SmoothMaps maps;
  private final Range contraction;
  private final Work work;

  RingCheck(Evidence.Ring ring, SmoothMaps maps, Work work) {
    this.ring = ring;
    this.maps = maps;
    this.contraction = Range.of(ring.contraction());
    this.work = work;
  }

  Optional<Fault> fault() {
    for (Ellipsoid ellipsoid : ring.ellipsoids()) {
      if (!maps.tree().parameters().containsAll(ellipsoid.drift().keySet())) {
        throw new BadInputException("a drift follows no parameter that has a range");
      }
    }
    return IntStream.range(0, ring.period())
        .mapToObj(this::at)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Fault> at(int index) {
    long n = ring.dimension();
    work.spend(
        StableCheck.PER_COEFFICIENT * 4 * n * n * n * (n + maps.tree().parameters().size() + 2), 0);
    try {
      return step(index).or(() -> shorterPeriod(index));
    } catch (ArithmeticException e) {
      return fails(index, 1, String.valueOf(e.getMessage()));
    }
  }

  private Optional<Fault> step(int index) {
    Neighbourhood here = neighbourhood(index);
    Neighbourhood next = neighbourhood(index + 1);
    Patch patch = maps.on(here.box());
    Optional<SmoothTree.Leaf> leaf = maps.tree().leaf(fork -> patch.tested(fork).range());
    if (leaf.isEmpty()) {
      return fails(index, 1, "it is not seen to lie within one piece");
    }
    List<Jet> image = patch.next(leaf.get());
    List<List<Range>> columns =
        IntStream.range(0, image.size())
            .mapToObj(k -> next.ofVector(here.along(k, image)))
            .toList();
    if (!Norms.stretchesLess(columns, contraction)) {
      return fails(index, 2, "the derivative is not seen to be less than the contraction");
    }
    List<Jet> ofCentre = maps.on(here.centre()).next(leaf.get());
    Range miss = Norms.length(next.ofPoint(ofCentre.stream().map(Jet::value).toList()));
    return miss.plus(contraction).high() < 1
        ? Optional.empty()
        : fails(index, 3, "its image is not seen to lie within the next");
  }

  private Optional<Fault> shorterPeriod(int index) {
    if (index == 0 || ring.period() % index != 0) {
      return Optional.empty();
    }
    Neighbourhood first = neighbourhood(0);
    Neighbourhood other = neighbourhood(index);
    return first.excludes(other) || other.excludes(first)
        ? Optional.empty()
        : fails(index, 4, "it may meet the first, so the period may be shorter");
  }

  private Neighbourhood neighbourhood(int index) {
    return new Neighbourhood(
        ring.ellipsoids().get(index % ring.period()), maps.tree().parameters());
  }

  private static Optional<Fault> fails(int index, int condition, String cause) {
    return Optional.of(new Fault(OptionalInt.of(index), condition, cause));
  }
}
