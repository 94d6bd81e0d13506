package crease.regimes.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.figure.Legend;
import crease.figure.Shade;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Meter;
import crease.sweep.Readings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Counts the {@link Bands} of one chaotic orbit at each point.
 *
 * @param start of every orbit; without one, it is the first chaotic orbit that a short search finds
 */
record BandsMeter(MapFamily family, Optional<double[]> start, long skipped, int steps)
    implements Meter {
  static final String BANDS = "bands";

  /** Each of so many numbers of bands has a colour of its own. */
  private static final int MOST_COLOURED = 16;

  /** The steps that a run may take, which is a few seconds' work. */
  private static final long STEPS_OF_A_RUN = 20_000_000;

  /** What the orbit seems to do. Tiles hold the indices, so a new one goes last. */
  private enum Status {
    CHAOTIC("positive-exponent", "more than " + MOST_COLOURED + " bands", Shade.BLACK),
    REGULAR("regular", "no chaos seen", Shade.LIGHT_GREY),
    DIVERGED("diverged", "diverged", Shade.WHITE),
    UNRESOLVED("unresolved", "unresolved", Shade.GREY),
    UNDEFINED("undefined", "leaves the domain", 0xEFE3C8),
    ERROR("error", "no map", Shade.DARK_GREY);

    private final String word;
    private final String label;
    private final int colour;

    Status(String word, String label, int colour) {
      this.word = word;
      this.label = label;
      this.colour = colour;
    }

    static Status of(NumericOrbit orbit) {
      return switch (orbit.fate()) {
        case CHAOTIC -> CHAOTIC;
        case CYCLE, REGULAR, COLLAPSES -> REGULAR;
        case ESCAPES -> DIVERGED;
        case UNRESOLVED -> UNRESOLVED;
        case UNDEFINED -> UNDEFINED;
      };
    }
  }

  private static final List<Status> STATUSES = List.of(Status.values());

  /** The bands count only if the status is chaotic. */
  private record Count(Status status, int bands) {}

  @Override
  public Column outcome() {
    return new Column("status", STATUSES.stream().map(status -> status.word).toList());
  }

  @Override
  public List<Column> columns() {
    return List.of(Column.ofNumbers(BANDS));
  }

  @Override
  public List<Colouring> colourings() {
    List<Shade> shades = new ArrayList<>();
    for (int bands = 1; bands <= MOST_COLOURED; bands++) {
      shades.add(
          new Shade(bands + (bands == 1 ? " band" : " bands"), RegimeColouring.colour(bands)));
    }
    STATUSES.forEach(status -> shades.add(new Shade(status.label, status.colour)));
    return List.of(
        new Colouring(
            BANDS,
            "Bands of the chaotic attractor (estimate)",
            new Legend(shades, Optional.empty()),
            List.of(BANDS),
            (outcome, values) ->
                values[0] <= MOST_COLOURED ? (int) values[0] - 1 : MOST_COLOURED + outcome));
  }

  @Override
  public int longestRun() {
    return (int) Math.max(1, STEPS_OF_A_RUN / family.variables().size() / (skipped + steps));
  }

  @Override
  public void measure(Readings readings) {
    for (int index = 0; index < readings.run().length(); index++) {
      Interruption.check();
      Count count = at(readings.run().point(index));
      readings.outcomes()[index] = (byte) STATUSES.indexOf(count.status);
      if (count.status == Status.CHAOTIC && readings.wants(BANDS)) {
        readings.values(BANDS)[index] = count.bands;
      }
    }
  }

  private Count at(ParameterBox point) {
    NumericMap map;
    try {
      map = NumericMap.of(family, point);
    } catch (BadInputException noMapHere) {
      return new Count(Status.ERROR, 0);
    }
    NumericOrbit orbit = start.map(z -> new NumericOrbit(map, z, 0)).orElseGet(() -> sought(map));
    orbit.skip(skipped);
    List<double[]> points = orbit.fate() == Orbit.Fate.CYCLE ? List.of() : orbit.points(steps);
    // It is judged afterwards, so that a transient which ends on a cycle has no bands.
    orbit.settle(Attractors.Effort.QUICK.patience());
    Status status = Status.of(orbit);
    return new Count(status, status == Status.CHAOTIC ? Bands.of(points, map.units()) : 0);
  }

  /** The first orbit that may be chaotic, or else the first that has not ended, or else any. */
  private static NumericOrbit sought(NumericMap map) {
    NumericAttractors search = new NumericAttractors(map, List.of(), Attractors.Effort.GLANCE, 0);
    return search.stream()
        .filter(NumericOrbit::mayBeChaotic)
        .findFirst()
        .or(() -> search.all().stream().findFirst())
        .orElseGet(() -> new NumericOrbit(map, map.start(), 0));
  }
}
