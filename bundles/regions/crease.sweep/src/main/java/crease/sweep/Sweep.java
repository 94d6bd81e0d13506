package crease.sweep;

import crease.base.UnavailableException;
import crease.base.Workers;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.model.MapFamily;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A measure over a grid. The methods that do its work return how many points have each outcome, in
 * the order of {@link Meter#outcome}. They call back on the calling thread, in the grid's order,
 * and throw {@link UnavailableException} if a service in use stops.
 */
@ProviderType
public interface Sweep {
  /** All that its results depend on. */
  Request request();

  MapFamily family();

  Grid grid();

  Meter meter();

  /** The options of its measure that differ from their presets, by name. */
  Map<String, String> settings();

  /** The columns that it computes. */
  List<Column> columns();

  /** This sweep with only these of its meter's columns, which may be far quicker. */
  Sweep keeping(List<String> columns);

  /** Evaluates every point in memory, and keeps nothing. */
  Map<String, Long> evaluate(
      Workers workers, Consumer<Progress> progress, Workers.Sink<Readings> sink) throws IOException;

  /** Computes the tiles that a folder lacks. The caller holds its {@link Folder#claim}. */
  Map<String, Long> finish(Host host, Folder folder, Workers workers, Consumer<Progress> progress)
      throws IOException;

  /** Reads back what {@link #finish} left in a folder. */
  void read(Folder folder, Workers.Sink<Readings> sink) throws IOException;
}
