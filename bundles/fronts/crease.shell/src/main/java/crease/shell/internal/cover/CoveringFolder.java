package crease.shell.internal.cover;

import crease.base.Place;
import crease.base.Workers;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.figure.Figures;
import crease.model.MapFamily;
import crease.shell.Result;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.ProgressDisplay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** What commands do with the folder of a covering. */
public final class CoveringFolder {
  private final Context context;
  private final String place;
  private final Coverings coverings;

  public CoveringFolder(Context context, Place folder) {
    this.context = context;
    this.place = folder.text();
    this.coverings = context.services().get(Coverings.class, "crease.cover");
  }

  Result cover(Goal goal, Workers workers) throws IOException {
    try (ProgressDisplay display = ProgressDisplay.on(context.progress())) {
      return CoverReport.of(coverings.cover(goal, place, workers, display::accept));
    }
  }

  /** The verdict on it; see {@link Coverings#check}. */
  public Result check(Optional<MapFamily> family, boolean workLimit, Workers workers)
      throws IOException {
    try (ProgressDisplay display = ProgressDisplay.on(context.progress())) {
      return CoverReport.of(coverings.check(place, family, workLimit, workers, display));
    }
  }

  /** Draws what its index says. */
  public void draw(Path file) throws IOException {
    Figures figures = context.services().figures().get();
    figures.check(file);
    figures.write("plane", coverings.picture(place), file);
  }
}
