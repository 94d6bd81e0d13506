package crease.cover.internal;

import crease.base.Services;
import crease.jobs.Job;
import crease.jobs.JobKind;
import crease.jobs.Request;
import crease.jobs.Setups;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets any machine take the tiles of a covering's check. */
@Component
public final class CheckKind implements JobKind {
  private final Setups setups;
  private final Services services;

  @Activate
  public CheckKind(@Reference Setups setups) {
    this(setups, Services.seenBy(CheckKind.class));
  }

  CheckKind(Setups setups, Services services) {
    this.setups = setups;
    this.services = services;
  }

  @Override
  public String name() {
    return CheckJob.KIND;
  }

  @Override
  public String description() {
    return "Checks the certificates of a covering";
  }

  @Override
  public Job open(Request request) {
    return new CheckJob(request, setups, services);
  }
}
