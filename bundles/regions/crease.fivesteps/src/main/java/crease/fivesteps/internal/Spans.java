package crease.fivesteps.internal;

import crease.base.Interruption;
import crease.induced.OmegaSearch;
import crease.proof.ProofOptions;
import crease.sweep.Readings;

/**
 * Answers a run in spans of consecutive points. A ball may as well hold many parameters as one, and
 * neighbours on a fine grid mostly share their outcome, so one pass of the five steps often settles
 * a whole span. A span in doubt is cut up, and a single point in doubt stays open.
 */
final class Spans {
  private static final int LONGEST = 64;
  private static final int PARTS = 4;

  private final Forms forms;
  private final FiveSteps steps;
  private final ReadingsWriter writer;
  private final byte[] outcomes;

  /** Whether no other method follows, so that a failure of the five steps is the final answer. */
  private final boolean isLastMethod;

  Spans(Forms forms, ProofOptions options, Readings readings) {
    this.forms = forms;
    this.steps =
        new FiveSteps(
            options.get(OmegaSearch.P_LIMIT), options.get(OmegaSearch.Q_LIMIT), forms::exact);
    this.writer = new ReadingsWriter(readings);
    this.outcomes = readings.outcomes();
    this.isLastMethod = !options.method().equals(ProofOptions.AUTO);
  }

  /** Answers what it can of the points that are open. */
  void answerAll() {
    int from = 0;
    while (from < outcomes.length) {
      int to = from;
      while (to < outcomes.length && outcomes[to] == Readings.OPEN) {
        to++;
      }
      answer(from, to, LONGEST);
      from = to + 1;
    }
  }

  private void answer(int from, int to, int size) {
    for (int start = from; start < to; start += size) {
      Interruption.check();
      int end = Math.min(to, start + size);
      if (!settle(start, end) && end > start + 1) {
        answer(start, end, size / PARTS);
      }
    }
  }

  /** Tries the span as a whole. Returns false if it is in doubt, and should be split. */
  private boolean settle(int from, int to) {
    Forms.Fit fit = forms.moveTo(from, to);
    if (fit != Forms.Fit.APPLIES) {
      if (fit == Forms.Fit.NOT_APPLICABLE && isLastMethod) {
        writer.notApplicable(from, to);
      }
      return fit == Forms.Fit.NOT_APPLICABLE;
    }
    Outcome outcome = steps.run(forms.box);
    if (outcome == Outcome.CHAOS) {
      return writer.chaos(from, to, steps);
    }
    if (outcome != Outcome.IN_DOUBT && isLastMethod) {
      writer.stopped(from, to, outcome.stoppedAt(), steps);
    }
    return outcome != Outcome.IN_DOUBT;
  }
}
