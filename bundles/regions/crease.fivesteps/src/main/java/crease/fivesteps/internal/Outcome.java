package crease.fivesteps.internal;

/** How the five steps ended. */
enum Outcome {
  CHAOS(0),
  STOPPED_AT_1(1),
  STOPPED_AT_2(2),
  STOPPED_AT_3(3),
  STOPPED_AT_4(4),
  STOPPED_AT_5(5),
  /** A sign was not certain. Only exact arithmetic can tell. */
  IN_DOUBT(0);

  private final int step;

  Outcome(int step) {
    this.step = step;
  }

  /** This outcome, unless the sign that led to it is 0. */
  Outcome unlessInDoubt(int sign) {
    return sign == 0 ? IN_DOUBT : this;
  }

  /** The step that failed, or 0 if none is known to. */
  int stoppedAt() {
    return step;
  }
}
