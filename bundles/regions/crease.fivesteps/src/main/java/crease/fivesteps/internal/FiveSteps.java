package crease.fivesteps.internal;

import crease.model.NormalForm;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The five-step algorithm of Glendinning and Simpson, arXiv:2108.05999, on balls of parameters. An
 * outcome that is not in doubt is the one that exact arithmetic gives at every point of the balls.
 *
 * <p>A step gives 1 if it certainly passes, -1 if it certainly fails, and 0 if that is in doubt.
 *
 * <p>It allocates only to lengthen its tables, and for an exact {@link CornerCheck corner}. Each
 * thread needs its own.
 */
final class FiveSteps {
  private final int maxP;
  private final PreimageLines lines;
  private final Powers right = new Powers();
  private final CornerCheck corners;
  private final WordMatrix word = new WordMatrix();
  private final Cone cone = new Cone();
  private final Ball leastHSquared = new Ball();

  private int qOfS;
  private int pMin;
  private int pMax;
  private int qMin;
  private int qMax;

  /**
   * Readies the steps for the budgets max-p and max-q.
   *
   * @param exact gives the normal form that is being run, if the balls stand for just one
   */
  FiveSteps(int maxP, int maxQ, Supplier<Optional<NormalForm>> exact) {
    this.maxP = maxP;
    this.lines = new PreimageLines(maxP);
    this.corners = new CornerCheck(lines, right, maxQ, exact);
  }

  /** Runs the steps for the normal forms with mu = 1 and tauL, deltaL, deltaR &gt; 0 in a box. */
  Outcome run(NormalFormBox box) {
    lines.set(box.tauL(), box.deltaL());
    right.set(box.tauR(), box.deltaR());
    pMin = pMax = qMin = qMax = 0;
    int passed = findS();
    if (passed <= 0) {
      return Outcome.STOPPED_AT_1.unlessInDoubt(passed);
    }
    passed = findT();
    if (passed <= 0) {
      return Outcome.STOPPED_AT_2.unlessInDoubt(passed);
    }
    passed = haveFixedPoints();
    if (passed <= 0) {
      return Outcome.STOPPED_AT_3.unlessInDoubt(passed);
    }
    passed = areUnmixed();
    if (passed <= 0) {
      return Outcome.STOPPED_AT_4.unlessInDoubt(passed);
    }
    passed = expand();
    return passed <= 0 ? Outcome.STOPPED_AT_5.unlessInDoubt(passed) : Outcome.CHAOS;
  }

  /** Step 1: pMax is the smallest p that serves for S. */
  private int findS() {
    if (right.neverTurns()) {
      return -1;
    }
    for (int p = 2; p <= maxP; p++) {
      int exists = corners.exists(p);
      if (exists <= 0) {
        return exists;
      }
      int serves = corners.serves(p, CornerCheck.Role.S);
      if (serves > 0) {
        pMax = p;
        qOfS = corners.q();
      }
      if (serves >= 0) {
        return serves;
      }
    }
    return -1;
  }

  /** Step 2: pMin is the largest p below it that serves for T. */
  private int findT() {
    for (int p = pMax - 1; p >= 1; p--) {
      int serves = corners.serves(p, CornerCheck.Role.T);
      if (serves > 0) {
        pMin = p;
        qMin = Math.min(qOfS, corners.q());
        qMax = Math.max(qOfS, corners.q()) + 1;
      }
      if (serves >= 0) {
        return serves;
      }
    }
    return -1;
  }

  /** Step 3: each word's G has a stable and an unstable fixed point. */
  private int haveFixedPoints() {
    int worst = 1;
    for (int p = pMin; p <= pMax && worst >= 0; p++) {
      for (int q = qMin; q <= qMax && worst >= 0; q++) {
        worst = Math.min(worst, word(p, q).hasFixedPoints());
      }
    }
    return worst;
  }

  /** Step 4: some interval J holds every stable fixed point and no unstable one. */
  private int areUnmixed() {
    cone.start(word(pMin, qMin));
    for (int p = pMin; p <= pMax; p++) {
      for (int q = p == pMin ? qMin + 1 : qMin; q <= qMax; q++) {
        cone.add(word(p, q));
      }
    }
    return cone.close();
  }

  /** Step 5: for each word, H = 1 has two roots and J misses the interval between them. */
  private int expand() {
    int worst = 1;
    for (int p = pMin; p <= pMax && worst >= 0; p++) {
      for (int q = qMin; q <= qMax && worst >= 0; q++) {
        worst = Math.min(worst, cone.isExpandedBy(word(p, q)));
      }
    }
    return worst;
  }

  private WordMatrix word(int p, int q) {
    word.set(lines.powers(), p, right, q);
    return word;
  }

  /** The least H^2 over J and all words, after a run that proved chaos. */
  Ball leastHSquared() {
    for (int p = pMin; p <= pMax; p++) {
      for (int q = qMin; q <= qMax; q++) {
        cone.lowerToHSquared(word(p, q), leastHSquared, p == pMin && q == qMin);
      }
    }
    return leastHSquared;
  }

  /** The interval J, after a run that proved chaos. */
  Cone cone() {
    return cone;
  }

  /** Like the three below, 0 if the steps stopped before finding it. */
  int pMin() {
    return pMin;
  }

  int pMax() {
    return pMax;
  }

  int qMin() {
    return qMin;
  }

  int qMax() {
    return qMax;
  }
}
