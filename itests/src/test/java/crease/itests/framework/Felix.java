package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.shell.Result;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/**
 * The framework that the tests run in. After each test, what it stopped is started again and what
 * it registered is gone. Declarative Services has reacted by the time each call returns.
 */
final class Felix implements AfterEachCallback {
  private final BundleContext context = FrameworkUtil.getBundle(Felix.class).getBundleContext();
  private final List<Bundle> stopped = new ArrayList<>();
  private final List<ServiceRegistration<?>> registered = new ArrayList<>();

  List<Bundle> bundles() {
    return List.of(context.getBundles());
  }

  <T> T service(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    assertThat(reference).as("a %s service", type.getSimpleName()).isNotNull();
    return context.getService(reference);
  }

  <T> List<T> services(Class<T> type) throws InvalidSyntaxException {
    return context.getServiceReferences(type, null).stream().map(context::getService).toList();
  }

  <T> void register(Class<T> type, T service) {
    registered.add(context.registerService(type, service, null));
  }

  void stop(String symbolicName) throws BundleException {
    Bundle bundle =
        bundles().stream()
            .filter(b -> symbolicName.equals(b.getSymbolicName()))
            .findFirst()
            .orElseThrow();
    bundle.stop();
    stopped.add(bundle);
  }

  /** Undoes every {@link #stop} and {@link #register}. */
  void restore() throws BundleException {
    registered.forEach(ServiceRegistration::unregister);
    registered.clear();
    for (Bundle bundle : stopped) {
      bundle.start();
    }
    stopped.clear();
  }

  /** The value of a line typed at a new Gogo session. */
  Object gogo(String line) throws Exception {
    CommandProcessor processor = service(CommandProcessor.class);
    try (CommandSession session =
        processor.createSession(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream())) {
      return session.execute(line);
    }
  }

  /** The value of a command whose words go past Gogo's parser, as from the launcher. */
  Object call(String name, List<?> words) {
    try (CommandSession session =
        service(CommandProcessor.class)
            .createSession(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream())) {
      return ((Function) session.get("crease:" + name)).execute(session, new ArrayList<>(words));
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** As {@link #call}, for a line whose words are parted by spaces. */
  Result run(String line) {
    List<String> words = List.of(line.split(" "));
    return (Result) call(words.get(0), words.subList(1, words.size()));
  }

  /** The result fields of a command typed at a new Gogo session. */
  Map<String, Object> fields(String line) throws Exception {
    return ((Result) gogo(line)).fields();
  }

  @Override
  public void afterEach(ExtensionContext test) throws BundleException {
    restore();
  }
}
