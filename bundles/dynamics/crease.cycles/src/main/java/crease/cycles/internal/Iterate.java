package crease.cycles.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Interruption;
import crease.cycles.PeriodicOrbit;
import crease.cycles.internal.affine.AffinePiece;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.RealVector;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code iterate}: f and its inverse, for any map and in its own coordinates. */
@Component
@Capability(namespace = Command.CAPABILITY, name = Iterate.NAME)
public final class Iterate implements Analysis {
  static final String NAME = "iterate";

  private static final int MOST_STEPS = 1000;

  /**
   * An enclosure may be at most this share of its coordinate's size wide, so that its digits hold.
   */
  private static final Rational WIDEST = Rational.parse("1e-10");

  private static final Option<Start> FROM =
      Option.of("from", Start.LABEL, "the starting point", Start::parse)
          .with(Option.Trait.REQUIRED);
  private static final Option<Integer> STEPS =
      Option.whole("steps", "how many steps to take", 1, MOST_STEPS).preset(1);
  private static final Option<Boolean> INVERSE = Option.flag("inverse", "applies the inverse map");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Applies the map f, or its inverse, to a point, exactly.";
  }

  @Override
  public List<String> remarks() {
    return List.of("Numbers that are not rational are enclosed, and written LOW:HIGH in JSON.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "iterate tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --from 0,0 --steps 5",
        "iterate --map lozi a=1.7 b=0.5 --from 1/3,-1 --inverse --json");
  }

  @Override
  public int rank() {
    return 180;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FROM, STEPS, INVERSE);
  }

  @Override
  public Result run(Call call) {
    Problem problem = call.problem();
    ExactSteps f = new ExactSteps(problem.family(), problem.box());
    int steps = call.get(STEPS);
    boolean inverse = call.get(INVERSE);
    List<RealVector> orbit = new ArrayList<>(List.of(start(call.get(FROM), problem.family())));
    call.progress(0, steps, "steps");
    for (int n = 1; n <= steps; n++) {
      Interruption.check();
      orbit.add(step(inverse ? f::previous : f::next, orbit));
      call.progress(n, steps, "steps");
    }
    List<List<String>> texts =
        orbit.stream().map(z -> z.entries().stream().map(Real::toString).toList()).toList();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("point", texts.get(steps));
    fields.put("orbit", texts);
    fields.put("exact", orbit.stream().allMatch(RealVector::isExact));
    Optional<List<Interval>> reach = inverse ? f.reachOfPreimages() : Optional.empty();
    reach.ifPresent(box -> fields.put("region", box.stream().map(Interval::toString).toList()));
    return Result.of(fields, () -> report(f, orbit, inverse, reach)).knowing("region");
  }

  private static RealVector start(Start start, MapFamily family) {
    int size = start.rationals(family).size();
    return RealVector.of(size, i -> Real.of(start.coordinates().get(i).enclosure()));
  }

  /** The next point of an orbit. A failure says how many steps can be taken. */
  private static RealVector step(UnaryOperator<RealVector> map, List<RealVector> orbit) {
    int taken = orbit.size() - 1;
    try {
      RealVector next = map.apply(orbit.get(taken));
      if (!next.isExact() && isBlurred(next, orbit)) {
        throw new BadInputException("numbers that are not rational leave the next point in doubt");
      }
      return next;
    } catch (BadInputException e) {
      if (taken == 0) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage() + "; take at most " + Text.count(taken, "step") + ", or try 'orbit'", e);
    }
  }

  private static boolean isBlurred(RealVector next, List<RealVector> orbit) {
    return IntStream.range(0, next.size()).anyMatch(i -> isBlurred(i, next, orbit));
  }

  /**
   * Whether a coordinate is enclosed loosely, beside its size. If it may be 0, its size in the
   * start and the last point counts too. One that may have been 0 all along has no size, and is
   * held to {@link #WIDEST} squared.
   */
  private static boolean isBlurred(int coordinate, RealVector next, List<RealVector> orbit) {
    Stream<RealVector> measures =
        next.get(coordinate).isNonzero()
            ? Stream.of(next)
            : Stream.of(orbit.get(0), orbit.get(orbit.size() - 1), next);
    Rational size =
        measures
            .map(z -> z.get(coordinate).enclosure())
            .map(range -> range.low().max(range.high().negate()))
            .reduce(Rational.ZERO, Rational::max);
    Rational widest = WIDEST.times(size.signum() > 0 ? size : WIDEST);
    return next.get(coordinate).enclosure().width().isAbove(widest);
  }

  private static String report(
      ExactSteps f, List<RealVector> orbit, boolean inverse, Optional<List<Interval>> reach) {
    boolean named = f.hasPieces();
    List<List<String>> rows = new ArrayList<>();
    rows.add(named ? List.of("n", "piece", "f^n(Z)") : List.of("n", "f^n(Z)"));
    for (int n = 0; n < orbit.size(); n++) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(inverse ? -n : n)));
      if (named) {
        row.add(f.pieceAt(orbit.get(n)).map(AffinePiece::name).orElse("-"));
      }
      row.add(PeriodicOrbit.shortPoint(orbit.get(n).near()));
      rows.add(row);
    }
    return Text.table("  ", rows)
        + reach.map(box -> "Preimages were sought only within " + box + ".\n").orElse("")
        + (orbit.stream().allMatch(RealVector::isExact)
            ? ""
            : "Some numbers are not known to be rational, so the points are enclosed, not exact.\n");
  }
}
