package crease.jobs;

import crease.base.BadInputException;
import crease.base.Named;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes jobs from requests. Registered as a service, it lets other machines take their tiles. */
@ConsumerType
public interface JobKind extends Named {
  /**
   * The job of a request whose kind is this name.
   *
   * @throws BadInputException if the request is damaged, or names what is not installed
   */
  Job open(Request request);
}
