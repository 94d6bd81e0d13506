package crease.shell.internal.cli;

import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Holds a service for as long as one is installed. */
public final class Slot<T> {
  private final String service;
  private final String bundle;
  private final List<T> providers = new CopyOnWriteArrayList<>();

  Slot(String service, String bundle) {
    this.service = service;
    this.bundle = bundle;
  }

  public void add(T provider) {
    providers.add(provider);
  }

  public void remove(T provider) {
    providers.remove(provider);
  }

  public Optional<T> find() {
    return providers.stream().findFirst();
  }

  /**
   * The service.
   *
   * @throws CommandFailure if there is none now
   */
  public T get() {
    return find().orElseThrow(() -> missing(service, bundle));
  }

  static CommandFailure missing(String service, String bundle) {
    return new CommandFailure(
        ExitStatus.FAILED,
        "no " + service + " service is running; start the bundle " + bundle,
        null);
  }
}
