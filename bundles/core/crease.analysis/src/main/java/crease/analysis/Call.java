package crease.analysis;

import crease.base.Defaults;
import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import java.util.Optional;

/**
 * One run of a command: what the user chose, and the {@link Front} that runs it.
 *
 * @param options the options that were given, already checked by the front
 */
public record Call(MapChoice map, Options options, Front front) {
  /** The option that {@link #workers} follows. */
  public static final Option<Integer> THREADS =
      Option.whole(
          Defaults.THREADS,
          "the most threads to use; one for each core unless given or configured",
          1,
          Workers.MOST_THREADS);

  /** The point or box that was chosen. */
  public Problem problem() {
    return map.problem();
  }

  /** See {@link Options#get}. */
  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /** See {@link Options#find}. */
  public <T> Optional<T> find(Option<T> option) {
    return options.find(option);
  }

  /** As many threads as {@code --threads} asks for, or else the front's default. */
  public Workers workers() {
    return find(THREADS).map(Workers::new).orElseGet(front::workers);
  }

  /** Tells how far the work has come. Call it from one thread, as often as is handy. */
  public void progress(long done, long total, String unit) {
    front.progress(new Count("", unit, done, total, 0, 0));
  }

  public Services services() {
    return front.services();
  }

  private record Count(String stage, String unit, long done, long total, long recalled, long later)
      implements ProgressReport {}
}
