package crease.cover;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.figure.Plane;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.model.MapFamily;
import crease.proof.ProofOptions;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Makes and checks coverings. A place names a folder to the {@link Host} that runs the work. */
@ProviderType
public interface Coverings {
  /**
   * A covering's default budgets. They are small, since halving a box is cheaper than a long search
   * on it.
   */
  Map<String, Integer> BUDGETS =
      Map.of(
          "max-cells",
          100,
          "max-regions",
          8,
          "max-attractors",
          1,
          "max-branches",
          300,
          "max-effort",
          4);

  /** Follows a run, on the thread that started it. */
  @ConsumerType
  interface Listener {
    void progress(Progress progress);

    /** Told of each box that is proved or set aside, by this run or an earlier one. */
    default void settled(Part part) {}
  }

  /**
   * Proves as much of a box as it can. It resumes or refines what the folder holds.
   *
   * @throws BadInputException before any work, if the goal is past a limit, or the folder is in use
   *     or holds other work
   * @throws UnavailableException if a bundle that it uses stops
   * @throws CancellationException if the thread is interrupted
   */
  Covering cover(Goal goal, String place, Workers workers, Listener listener) throws IOException;

  /**
   * Makes an atlas: it covers a box for chaos, and then for stable cycles. The folder may hold
   * either covering already. It fails as {@link #cover} does.
   *
   * @param chaos the goal for chaos, whose box, region and resolution serve both
   * @param stable the options of the search for stable cycles
   * @param listener told of the boxes of chaos alone, and of the progress of both
   */
  Atlas atlas(Goal chaos, ProofOptions stable, String place, Workers workers, Listener listener)
      throws IOException;

  /**
   * Verifies a folder from nothing, with none of the code that searches.
   *
   * @param family the family that it must be of; otherwise the installed one that it names, or
   *     failing that the map file that it holds
   * @param workLimit whether to refuse a certificate that would take unduly long
   * @throws BadInputException if the folder is no covering at all
   */
  Audit check(
      String place,
      Optional<MapFamily> family,
      boolean workLimit,
      Workers workers,
      Consumer<Progress> progress)
      throws IOException;

  /**
   * The family that {@link #check} takes for a folder if it is given none.
   *
   * @throws BadInputException if the folder is no covering, or has no such family
   */
  MapFamily family(String place) throws IOException;

  /**
   * The {@link Mosaic} of what a folder's index says, unchecked, with its {@link CoveringTable}.
   *
   * @throws BadInputException if the folder is no covering, or is damaged
   */
  Plane picture(String place) throws IOException;

  /**
   * Tells of each box that a folder's index says is proved or set aside, unchecked. In a folder
   * from before condition 5, the boxes that do not meet it are left out, which takes longer. Of an
   * atlas, they are the boxes of chaos.
   *
   * @throws BadInputException if the folder is no covering, or is damaged
   */
  void parts(String place, Consumer<Part> action) throws IOException;

  /**
   * The same for the covering of one claim.
   *
   * @throws BadInputException also if the folder has none of that claim
   */
  void parts(String place, String claim, Consumer<Part> action) throws IOException;
}
