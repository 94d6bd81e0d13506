package crease.points.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.MarkedMessage;
import crease.base.UnavailableException;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.figure.MapStudy;
import crease.jobs.Folder;
import crease.jobs.Job;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.jobs.Tile;
import crease.model.Assignment;
import crease.model.ParameterBox;
import crease.proof.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Proves the points of a tile. Its input has a line for each, and its summary is empty. */
final class PointsJob implements Job {
  static final String KIND = "table";

  private static final String BETWEEN_PARAMETERS = "\t";

  private final Request request;
  private final Setups.Family family;
  private final Claims claims;
  private final ProofRequest asked;
  private final List<String> columns;

  /**
   * The job of a request.
   *
   * @throws UnavailableException if the bundles here would give other results than it describes
   */
  PointsJob(Request request, Setups setups, Claims claims) {
    this.request = request;
    this.family = setups.family(request);
    this.claims = claims;
    this.asked = ProofRequest.of(request, claims);
    this.columns = asked.columns();
    confirm();
  }

  static Tile tile(long number, List<List<Assignment>> points) {
    StringBuilder input = new StringBuilder();
    for (List<Assignment> point : points) {
      input.append(
          String.join(BETWEEN_PARAMETERS, point.stream().map(Assignment::toString).toList()));
      input.append('\n');
    }
    return new Tile(Long.toString(number), input.toString());
  }

  @Override
  public Request request() {
    return request;
  }

  /** The result fields that get a column. */
  List<String> columns() {
    return columns;
  }

  @Override
  public Optional<String> recall(Tile tile, Folder folder) throws IOException {
    return new OutcomeFiles(request, folder).read(tile).map(outcomes -> "");
  }

  @Override
  public String compute(Tile tile, Folder folder) throws IOException {
    List<Outcome> outcomes;
    try {
      outcomes = tile.input().lines().map(this::prove).toList();
    } finally {
      // If a provider has stopped, report that instead of whatever it threw.
      confirm();
    }
    new OutcomeFiles(request, folder).write(tile, outcomes);
    return "";
  }

  private Outcome prove(String point) {
    Interruption.check();
    Problem problem;
    try {
      List<Assignment> assignments =
          Stream.of(point.split(BETWEEN_PARAMETERS, -1))
              .filter(word -> !word.isEmpty())
              .map(Assignment::parseWritten)
              .toList();
      ParameterBox box = ParameterBox.of(family.get(), assignments);
      if (asked.claim().name().equals(Claim.CHAOS)) {
        // The prover encloses the map as its strategies need it, and refuses one that it cannot.
        return decide(Problem.of(family.get(), box));
      }
      problem = Problem.enclosed(family.get(), box);
    } catch (BadInputException e) {
      return Outcome.error(MarkedMessage.of(e).line());
    }
    return decide(problem);
  }

  private Outcome decide(Problem problem) {
    return Outcome.of(
        claims.decide(asked.claim(), new MapStudy(problem, asked.options())), columns);
  }

  /**
   * A search that was interrupted, or lost a bundle, may have given up early: its result is not
   * kept.
   */
  private void confirm() {
    Interruption.check();
    family.confirm();
    claims.confirm(asked.claim());
    Optional<String> difference = request.difference(request.with(asked.fields(family.get())));
    if (difference.isPresent()) {
      throw new UnavailableException(
          "the table was begun with other bundles or defaults (%s); restore those, and repeat the command to resume"
              .formatted(difference.get()));
    }
  }
}
