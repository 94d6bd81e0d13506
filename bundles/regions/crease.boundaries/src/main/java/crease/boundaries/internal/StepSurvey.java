package crease.boundaries.internal;

import crease.base.BadInputException;
import crease.boundaries.internal.Condition.Kind;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.sweep.Column;
import crease.sweep.Grid;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Shortcut;
import crease.sweep.Sweeps;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The five steps of Glendinning and Simpson, as a sweep decides them. The sign of a step is whether
 * it and all before it pass, and its region is where it is the first to fail.
 */
record StepSurvey(MapFamily family, Meter meter) implements Survey {
  private static final List<Condition> STEPS =
      Stream.of(Kind.STEP_1, Kind.STEP_2, Kind.STEP_3, Kind.STEP_4, Kind.STEP_5)
          .map(kind -> new Condition(kind, ""))
          .toList();

  private static final Column STOPPED_AT = Column.ofNumbers("stoppedAt");

  /**
   * The survey of a family.
   *
   * @throws BadInputException if the steps cannot apply to it
   */
  static StepSurvey of(MapFamily family, ParameterBox box, Sweeps sweeps) {
    if (family.variables().size() != 2 || !Problem.isPlanar(family, box)) {
      throw new BadInputException(
          "the five steps are for piecewise-linear maps of the plane; leave out --five-steps");
    }
    Grid centre = Grid.of(family, box.centre().assignments());
    Map<String, String> settings = Map.of(ProofOptions.METHOD.name(), "induced");
    return new StepSurvey(family, sweeps.of(family, centre, "proof", settings).meter());
  }

  @Override
  public List<Condition> conditions() {
    return STEPS;
  }

  @Override
  public Optional<Sample> at(ParameterBox point) {
    Readings readings =
        new Readings(new Run(Grid.of(family, point.assignments()), 0, 1), List.of(STOPPED_AT));
    meter.measure(readings);
    byte verdict = readings.outcomes()[0];
    if (verdict != Shortcut.CHAOS && verdict != Shortcut.UNDECIDED) {
      return Optional.empty();
    }
    double stoppedAt = readings.values(STOPPED_AT.name())[0];
    int passed = Double.isNaN(stoppedAt) ? STEPS.size() : (int) stoppedAt - 1;
    Sample sample = new Sample(new BitSet(), new BitSet());
    sample.positive().set(0, passed);
    sample.inside().set(passed);
    return Optional.of(sample);
  }
}
