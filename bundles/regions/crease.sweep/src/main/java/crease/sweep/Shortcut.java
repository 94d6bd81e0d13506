package crease.sweep;

import crease.model.MapFamily;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A quicker way to the {@link Prover}'s answers. Register one as a service, and the measure {@code
 * proof} offers it each run first; the Prover takes the points that are left open.
 *
 * <p>Its answers are not checked, so a shortcut is trusted as the verifier is. It must give exactly
 * the Prover's verdict, words and whole numbers, and leave open any point in doubt. An angle or a
 * bound may differ in its last digits, but a bound must be true. Many threads may call it. It is
 * asked only about grids that are {@link Grid#isRational rational}, and only in place of the
 * strategies of the plane.
 */
@ConsumerType
public interface Shortcut {
  /** The outcome for {@link Verdict#CHAOS}. */
  byte CHAOS = 0;

  /** The outcome for {@link Verdict#UNDECIDED}. */
  byte UNDECIDED = 1;

  /** The outcome for {@link Verdict#NOT_APPLICABLE}. */
  byte NOT_APPLICABLE = 2;

  /**
   * Answers any of the points whose outcome is {@link Readings#OPEN}, or none.
   *
   * <p>To answer a point, set its outcome to one of the constants here, and every wanted column to
   * what {@link ProofResult#fields} would hold under that name: the nearest double for a number,
   * {@link Readings#code} for {@code method} and {@code cone}, and NaN for a field that is absent.
   * There is no column {@code reason}. If one wanted column cannot be had at a point, leave the
   * point open.
   */
  void answer(MapFamily family, ProofOptions options, Readings readings);
}
