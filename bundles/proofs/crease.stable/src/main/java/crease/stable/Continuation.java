package crease.stable;

import crease.base.BadInputException;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Evidence;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.stable.StableCheck;
import crease.proof.stable.WordCheck;
import crease.stable.StableSearch.Found;
import crease.stable.StableSearch.NotFound;
import crease.stable.StableSearch.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Follows one cycle from the middle of a box into its halves, until each part has evidence. */
final class Continuation {
  /** A range is halved at most so often, and a box so often that its JSON is not too deep. */
  private static final int HALVINGS_OF_A_RANGE = 16;

  private static final int HALVINGS_OF_A_BOX = 28;

  /** The shares of the gap from the middle map's rate to 1 that a word's contraction may claim. */
  private static final double[] SHARES = {0.99, 0.75, 0.5, 0.25, 0.1, 0.01};

  private static final double LEAST_SHARE = 1e-4;

  private final Problem whole;
  private final List<String> ranged;
  private final double[] units;
  private int attemptsLeft;

  Continuation(Problem whole, double[] units, int attempts) {
    this.whole = whole;
    this.ranged = whole.box().ranged();
    this.units = units;
    this.attemptsLeft = attempts;
  }

  Outcome from(List<double[]> guess) {
    try {
      return on(whole, inTheMiddle(whole, guess).onceRound(units), 0);
    } catch (ArithmeticException | BadInputException e) {
      return new NotFound(String.valueOf(e.getMessage()));
    }
  }

  private Outcome on(Problem part, List<double[]> guess, int depth) {
    attemptsLeft--;
    List<double[]> points = guess;
    Outcome outcome;
    try {
      MovingCycle cycle = inTheMiddle(part, guess);
      points = cycle.points();
      outcome = uncut(part, cycle);
    } catch (ArithmeticException | BadInputException e) {
      outcome = new NotFound(String.valueOf(e.getMessage()));
    }
    if (!(outcome instanceof NotFound failure) || ranged.isEmpty()) {
      return outcome;
    }
    if (attemptsLeft <= 0) {
      return new NotFound("the box is too wide for it to be followed; 'cover' takes wider ones");
    }
    return depth < Math.min(HALVINGS_OF_A_BOX, HALVINGS_OF_A_RANGE * ranged.size())
        ? inHalves(part, points, depth)
        : new NotFound("near " + middle(part.box()) + ", " + failure.reason());
  }

  /** The half nearer the middle comes first, so that a failure shows where the cycle is lost. */
  private Outcome inHalves(Problem part, List<double[]> points, int depth) {
    String cut = ranged.get(depth % ranged.size());
    List<ParameterBox> boxes = StableCheck.halves(part.box(), cut);
    int nearer = part.box().range(cut).middle().isBelow(whole.box().range(cut).middle()) ? 1 : 0;
    Evidence[] halves = new Evidence[2];
    for (int half : List.of(nearer, 1 - nearer)) {
      Outcome outcome = on(Problem.of(part.family(), boxes.get(half)), points, depth + 1);
      if (!(outcome instanceof Found found)) {
        return outcome;
      }
      halves[half] = found.certificate().evidence();
    }
    Evidence both = new Evidence.Halves(cut, halves[0], halves[1]);
    return new Found(StableSearch.certificate(part, both), points);
  }

  private static MovingCycle inTheMiddle(Problem part, List<double[]> guess) {
    return MovingCycle.of(Problem.of(part.family(), part.box().exactCentre()), guess);
  }

  /** A word is sharper than a ring, but its polynomials may lose their digits in many variables. */
  private Outcome uncut(Problem part, MovingCycle middle) {
    WordCheck check = new WordCheck(part.family(), part.box(), Work.unlimited());
    Optional<Outcome> byWord =
        WordSearch.through(middle.points(), check)
            .filter(word -> word.period() == middle.period())
            .map(word -> StableSearch.checked(part, strongest(word, middle, check), middle));
    if (byWord.isPresent() && byWord.get() instanceof Found) {
      return byWord.get();
    }
    Outcome byRing = StableSearch.prove(part, middle.points(), units);
    return byRing instanceof Found ? byRing : byWord.orElse(byRing);
  }

  /** The word with the least contraction that passes, or else with the greatest that was tried. */
  private static Evidence.Word strongest(WordSearch word, MovingCycle cycle, WordCheck check) {
    double gap = cycle.gap();
    Evidence.Word weakest = word.claiming(Ellipsoids.contraction(LEAST_SHARE * gap));
    return check.fault(weakest).isPresent()
        ? weakest
        : DoubleStream.of(SHARES)
            .mapToObj(share -> word.claiming(Ellipsoids.contraction(share * gap)))
            .filter(stronger -> check.fault(stronger).isEmpty())
            .findFirst()
            .orElse(weakest);
  }

  private String middle(ParameterBox box) {
    return ranged.stream()
        .map(name -> name + "=" + box.range(name).middle().toShortString())
        .collect(Collectors.joining(" "));
  }
}
