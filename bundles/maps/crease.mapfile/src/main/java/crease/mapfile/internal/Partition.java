package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The domains of all pieces. It hands out none before it has shown that they tile the plane. */
final class Partition {
  /** With up to this many ranged parameters, a box's corners are searched for a gap or overlap. */
  private static final int MOST_SEARCHED = 6;

  private final List<PieceDomain> regions;
  private final List<String> parameters;

  /** Domains that have passed, and the ranges of {@link #parameters} for which they did. */
  private record Checked(List<Interval> ranges, List<List<HalfPlane>> domains) {}

  private volatile @Nullable Checked latest;

  /**
   * Checks the regions now if they hold no parameter, and so never again.
   *
   * @throws BadInputException if they then fail
   */
  Partition(List<PieceDomain> regions) {
    this.regions = regions;
    this.parameters =
        regions.stream()
            .flatMap(region -> region.rows().stream())
            .flatMap(row -> row.slack().parameters())
            .distinct()
            .toList();
    if (parameters.isEmpty()) {
      latest = new Checked(List.of(), at(new ParameterBox(Map.of())));
    }
  }

  List<PieceDomain> regions() {
    return regions;
  }

  /**
   * For each piece, its domain at a point, or a domain that holds all of those in a box.
   *
   * @throws BadInputException unless the true domains tile the plane at every parameter
   */
  List<List<HalfPlane>> domains(ParameterBox box) {
    List<Interval> ranges = parameters.stream().map(box::range).toList();
    Checked checked = latest;
    if (checked == null || !checked.ranges().equals(ranges)) {
      Map<String, Interval> used = new LinkedHashMap<>(box.ranges());
      used.keySet().retainAll(parameters);
      ParameterBox own = new ParameterBox(used);
      checked = new Checked(ranges, own.isPoint() ? at(own) : over(own));
      latest = checked;
    }
    return checked.domains();
  }

  private List<List<HalfPlane>> at(ParameterBox point) {
    List<List<HalfPlane>> domains = regions.stream().map(region -> region.at(point)).toList();
    Optional<Tiling.Fault> fault = Tiling.fault(domains);
    if (fault.isPresent()) {
      throw new BadInputException(
          (parameters.isEmpty() ? "" : "at " + point + ", ") + describe(fault.get(), domains));
    }
    return domains;
  }

  private List<List<HalfPlane>> over(ParameterBox box) {
    List<List<SlidingHalfPlane>> domains = new ArrayList<>();
    for (PieceDomain region : regions) {
      domains.add(
          region.rows().stream()
              .map(row -> ErrorContext.on(row.place(), () -> SlidingHalfPlane.of(row.slack(), box)))
              .toList());
    }
    if (!SlidingTiling.isProved(domains, box)) {
      // Try single points first: a gap or overlap at one makes a more useful error than that below.
      at(box.centre());
      if (box.ranges().values().stream().filter(range -> !range.isPoint()).count()
          <= MOST_SEARCHED) {
        box.corners().forEach(this::at);
      }
      throw new BadInputException(
          "cannot show that the pieces leave no gap and no overlap all over "
              + box
              + "; narrow the box");
    }
    return domains.stream()
        .map(domain -> PieceDomain.tidy(domain.stream().map(SlidingHalfPlane::widest).toList()))
        .toList();
  }

  private String describe(Tiling.Fault fault, List<List<HalfPlane>> domains) {
    if (fault instanceof Tiling.Overlap overlap) {
      return "pieces %s and %s overlap: %s lies inside both; mend \"where\" so that they share only a border"
          .formatted(name(overlap.first()), name(overlap.second()), fault.witness());
    }
    int nearest =
        IntStream.range(0, domains.size())
            .boxed()
            .min(Comparator.comparing(i -> shortfall(domains.get(i), fault.witness())))
            .orElseThrow();
    return "the pieces leave a gap beside piece %s: none holds %s; mend \"where\" so that they cover the plane"
        .formatted(name(nearest), fault.witness());
  }

  /** The squared distance from a point to the farthest half-plane of a domain. */
  private static Rational shortfall(List<HalfPlane> domain, Point point) {
    Rational worst = Rational.ZERO;
    for (HalfPlane half : domain) {
      Rational norm = half.a().pow(2).plus(half.b().pow(2));
      if (!half.contains(point)) {
        worst =
            worst.max(half.valueAt(point).pow(2).over(norm.signum() == 0 ? Rational.ONE : norm));
      }
    }
    return worst;
  }

  private String name(int index) {
    return Names.quote(regions.get(index).piece());
  }
}
