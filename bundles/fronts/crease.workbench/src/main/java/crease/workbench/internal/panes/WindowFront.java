package crease.workbench.internal.panes;

import crease.analysis.Front;
import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;
import crease.workbench.Advice;
import crease.workbench.Site;
import crease.workbench.Work;

/** What a pane offers to one run of a command. */
record WindowFront(Services services, Site site, Work.Feedback feedback) implements Front {
  @Override
  public Workers workers() {
    return site.workers();
  }

  @Override
  public void progress(ProgressReport progress) {
    feedback.progress(progress);
  }

  @Override
  public void warn(String line) {
    feedback.post(() -> site.tell(Advice.forWindow(line)));
  }
}
