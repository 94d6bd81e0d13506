package crease.orbits.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.orbits.Estimate;
import crease.orbits.Lyapunov;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One orbit of any map, with its tangent vector. {@link SimdLanes} must agree with it. */
public final class PlainOrbit {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  /** The tangent vector's size stays within this factor of 1. */
  private static final double SLACK = 0x1p16;

  private final RoundedMap map;
  private final ExponentSums sums;
  private final long[] visits;
  private final @Nullable Jitter jitter;
  private final LongConsumer stepped;
  private double x;
  private double y;
  private double u = ExponentSums.FIRST_U;
  private double v = ExponentSums.FIRST_V;

  private PlainOrbit(Lyapunov plan, RoundedMap map, Position start, LongConsumer stepped) {
    this.stepped = stepped;
    this.map = map;
    this.sums = new ExponentSums(Batches.of(plan), map);
    this.visits = new long[map.pieces()];
    this.jitter = plan.jittered() ? new Jitter(0) : null;
    this.x = start.x();
    this.y = start.y();
  }

  /** The estimate from a start in the units of the map, in place of that of the plan. */
  public static Estimate estimate(Lyapunov plan, RoundedMap map, Position start) {
    return Batches.of(plan).counting(stepped -> estimate(plan, map, start, stepped));
  }

  /** The same, telling from time to time how many more steps have been taken. */
  public static Estimate estimate(
      Lyapunov plan, RoundedMap map, Position start, LongConsumer stepped) {
    if (!Lyapunov.suits(map)) {
      throw new BadInputException(
          "a coefficient of the map is above 1e302, too large for doubles; choose smaller values");
    }
    PlainOrbit orbit = new PlainOrbit(plan, map, start, stepped);
    Batches batches = Batches.of(plan);
    for (int mark = 0; mark < batches.marks(); mark++) {
      orbit.advance(batches.stepsTo(mark));
      if (RoundedMap.escaped(orbit.x, orbit.y)) {
        return new Estimate.Diverged();
      }
      orbit.close(mark);
    }
    return orbit.sums.estimate(orbit.x, orbit.y);
  }

  /** Stops early if the point overflows, from which there is no way back. */
  private void advance(long steps) {
    for (long left = steps; left > 0 && Double.isFinite(x + y); left -= STEPS_BETWEEN_POLLS) {
      Interruption.check();
      int count = (int) Math.min(left, STEPS_BETWEEN_POLLS);
      for (int n = count; n > 0; n--) {
        step();
      }
      stepped.accept(count);
    }
  }

  private void step() {
    int piece = map.piece(x, y);
    visits[piece]++;
    double nextX = map.nextX(piece, x, y);
    y = map.nextY(piece, x, y);
    x = nextX;
    if (jitter != null) {
      x += jitter.next();
      y += jitter.next();
    }
    double nextU = map.tangentX(piece, u, v);
    v = map.tangentY(piece, u, v);
    u = nextU;
    double size = Math.abs(u) + Math.abs(v);
    if (size == 0) {
      sums.length().collapse();
      u = ExponentSums.FIRST_U;
      v = ExponentSums.FIRST_V;
    } else if (size > SLACK || size < 1 / SLACK) {
      rescale();
    }
  }

  private void rescale() {
    double factor = sums.length().rescale(Math.abs(u) + Math.abs(v));
    u *= factor;
    v *= factor;
  }

  private void close(int mark) {
    for (int piece = 0; piece < visits.length; piece++) {
      sums.visit(mark, piece, (double) visits[piece]);
    }
    Arrays.fill(visits, 0);
    rescale();
    sums.close(mark, x, y, u, v);
  }
}
