package crease.fivesteps.internal;

import crease.sweep.Readings;
import crease.sweep.Shortcut;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the outcome on a span of points into a run's readings, under the names that the prover
 * uses.
 */
final class ReadingsWriter {
  static final String METHOD = "induced";
  static final String CONE = "fixed-points";

  /** One column of the readings. Writes are ignored if the column was not asked for. */
  private static final class Field {
    private final double @Nullable [] values;

    Field(Readings readings, String name) {
      values = readings.wants(name) ? readings.values(name) : null;
    }

    boolean isWanted() {
      return values != null;
    }

    void put(int from, int to, double value) {
      if (values != null) {
        Arrays.fill(values, from, to, value);
      }
    }

    /** Puts a count in which 0 stands for none. */
    void putCount(int from, int to, int count) {
      put(from, to, count == 0 ? Double.NaN : count);
    }
  }

  private final byte[] outcomes;
  private final Field method;
  private final Field cone;
  private final Field stoppedAt;
  private final Field pMin;
  private final Field pMax;
  private final Field qMin;
  private final Field qMax;
  private final Field coneFrom;
  private final Field coneTo;
  private final Field expansion;
  private final Field exponentBound;
  private final Field expanding;
  private final int methodCode;
  private final int coneCode;
  private final boolean wantsNumbers;
  private final ProofNumbers numbers = new ProofNumbers();

  ReadingsWriter(Readings readings) {
    outcomes = readings.outcomes();
    method = new Field(readings, "method");
    cone = new Field(readings, "cone");
    stoppedAt = new Field(readings, "stoppedAt");
    pMin = new Field(readings, "pMin");
    pMax = new Field(readings, "pMax");
    qMin = new Field(readings, "qMin");
    qMax = new Field(readings, "qMax");
    coneFrom = new Field(readings, "coneFrom");
    coneTo = new Field(readings, "coneTo");
    expansion = new Field(readings, "expansion");
    exponentBound = new Field(readings, "exponentBound");
    expanding = new Field(readings, "expanding");
    methodCode = method.isWanted() ? readings.code("method", METHOD) : 0;
    coneCode = cone.isWanted() ? readings.code("cone", CONE) : 0;
    wantsNumbers = Stream.of(coneFrom, coneTo, expansion, exponentBound).anyMatch(Field::isWanted);
  }

  void notApplicable(int from, int to) {
    verdict(from, to, Shortcut.NOT_APPLICABLE);
  }

  void stopped(int from, int to, int step, FiveSteps steps) {
    stoppedAt.put(from, to, step);
    ranges(from, to, steps);
    verdict(from, to, Shortcut.UNDECIDED);
  }

  /**
   * Records chaos on a span. Returns false, recording nothing, if {@link ProofNumbers} are wanted
   * and the span has several points or the numbers are not accurate enough.
   */
  boolean chaos(int from, int to, FiveSteps steps) {
    if (wantsNumbers) {
      if (to > from + 1 || !numbers.take(steps)) {
        return false;
      }
      coneFrom.put(from, to, numbers.coneFrom());
      coneTo.put(from, to, numbers.coneTo());
      expansion.put(from, to, numbers.expansion());
      exponentBound.put(from, to, numbers.exponentBound());
    }
    cone.put(from, to, coneCode);
    expanding.put(from, to, 1);
    ranges(from, to, steps);
    verdict(from, to, Shortcut.CHAOS);
    return true;
  }

  private void ranges(int from, int to, FiveSteps steps) {
    pMin.putCount(from, to, steps.pMin());
    pMax.putCount(from, to, steps.pMax());
    qMin.putCount(from, to, steps.qMin());
    qMax.putCount(from, to, steps.qMax());
  }

  private void verdict(int from, int to, byte verdict) {
    method.put(from, to, methodCode);
    Arrays.fill(outcomes, from, to, verdict);
  }
}
