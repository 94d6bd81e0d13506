package crease.workbench.internal.panes;

import crease.analysis.Front;
import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;
import crease.workbench.Site;
import crease.workbench.Work;
import java.util.function.BiConsumer;

/**
 * What a pane offers to one run of a command.
 *
 * @param display is given the progress in words and as a share, on the working thread
 */
record WindowFront(
    Services services, Site site, Work.Feedback feedback, BiConsumer<String, Double> display)
    implements Front {
  @Override
  public Workers workers() {
    return site.workers();
  }

  @Override
  public void progress(ProgressReport progress) {
    String count =
        progress.done()
            + (progress.total() > 0 ? " of " + progress.total() : "")
            + " "
            + progress.unit();
    display.accept(
        count, (double) progress.done() / (double) Math.max(progress.done() + 1, progress.total()));
  }

  @Override
  public void warn(String line) {
    feedback.post(() -> site.tell(line));
  }
}
