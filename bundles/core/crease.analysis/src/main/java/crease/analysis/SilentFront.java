package crease.analysis;

import crease.base.ProgressReport;
import crease.base.Services;
import crease.base.Workers;

/** See {@link Front#silent}. */
record SilentFront(Services services) implements Front {
  @Override
  public Workers workers() {
    return new Workers(1);
  }

  @Override
  public void progress(ProgressReport progress) {}

  @Override
  public void warn(String line) {}
}
