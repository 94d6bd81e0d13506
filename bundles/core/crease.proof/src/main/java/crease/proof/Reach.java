package crease.proof;

import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of a parameter from a border collision, which is left out, to some value on one side.
 *
 * @param unbounded whether all the values beyond {@code until} belong to it too
 */
public record Reach(Collision collision, Rational until, boolean unbounded) {
  /** A fraction that is no decimal is rounded to so many digits in a field. */
  private static final int DIGITS = 20;

  /** As far as the far end of a range. */
  public static Reach of(Collision collision, Interval range, boolean unbounded) {
    return new Reach(collision, collision.above() ? range.high() : range.low(), unbounded);
  }

  /** This together with a range, if that leaves no gap; else this alone. */
  public Reach joining(Interval range) {
    return until.isBelow(range.low()) || until.isAbove(range.high())
        ? this
        : of(collision, range, unbounded);
  }

  /** The fields {@code until}, which is rounded towards the collision, and {@code unbounded}. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("until", decimal(until, !collision.above()));
    fields.put("unbounded", unbounded);
    return fields;
  }

  /** The field {@code at}: two decimals that hold the value of a collision between them. */
  public static List<BigDecimal> at(Collision collision) {
    return List.of(decimal(collision.at().low(), false), decimal(collision.at().high(), true));
  }

  /** The values in words, such as "every mu in (0, 0.1]". */
  public Prose values() {
    Prose name = Prose.name(collision.parameter());
    Interval at = collision.at();
    Prose start =
        at.isPoint()
            ? Prose.of("%s", at.low())
            : Prose.either(Prose.text(name + "*"), () -> Prose.math("{%s}^*", name));
    Prose where =
        at.isPoint()
            ? Prose.EMPTY
            : Prose.of("($%s$ is between $%s$ and $%s$)", start, at.low(), at.high());
    if (unbounded) {
      return Prose.of(collision.above() ? "every $%s > %s$" : "every $%s < %s$", name, start)
          .then(where);
    }
    return (collision.above()
            ? Prose.of("every $%s \\in (%s, %s]$", name, start, until)
            : Prose.of("every $%s \\in [%s, %s)$", name, until, start))
        .then(where);
  }

  private static BigDecimal decimal(Rational value, boolean upwards) {
    return value.isDecimal()
        ? new BigDecimal(value.toString())
        : value.round(DIGITS, upwards ? RoundingMode.CEILING : RoundingMode.FLOOR);
  }
}
