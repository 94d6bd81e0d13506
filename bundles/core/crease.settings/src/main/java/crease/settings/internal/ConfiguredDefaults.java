package crease.settings.internal;

import crease.base.BadInputException;
import crease.base.Defaults;
import crease.base.Log;
import crease.options.Option;
import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The defaults that Configuration Admin holds. A command that follows an update must see it, so
 * this is a synchronous listener; a {@code ManagedService} would be told too late.
 */
@Component(immediate = true)
public final class ConfiguredDefaults implements Defaults, SynchronousConfigurationListener {
  private final ConfigurationAdmin admin;
  private final Set<String> refused = ConcurrentHashMap.newKeySet();
  private volatile Map<String, String> values = Map.of();

  @Activate
  public ConfiguredDefaults(@Reference ConfigurationAdmin admin) {
    this.admin = admin;
    read();
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (!PID.equals(event.getPid())) {
      return;
    }
    if (event.getType() == ConfigurationEvent.CM_DELETED) {
      values = Map.of();
    } else {
      read();
    }
  }

  @Override
  public OptionalInt find(String name, int least, int most) {
    Option<Integer> whole = Option.whole(name, "", least, most);
    return find(name, whole::read)
        .map(text -> OptionalInt.of(whole.read(text)))
        .orElseGet(OptionalInt::empty);
  }

  @Override
  public Optional<String> find(String name, Consumer<String> check) {
    Optional<String> text = Optional.ofNullable(values.get(name)).map(String::strip);
    try {
      text.ifPresent(check);
      return text;
    } catch (BadInputException e) {
      if (refused.add(name + "=" + text)) {
        Log.failure(ConfiguredDefaults.class, "the configured " + name + " is passed over", e);
      }
      return Optional.empty();
    }
  }

  private synchronized void read() {
    Map<String, String> now = new HashMap<>();
    try {
      Configuration[] found = admin.listConfigurations("(service.pid=" + PID + ")");
      Dictionary<String, Object> all = found == null ? null : found[0].getProperties();
      if (all != null) {
        Collections.list(all.keys()).forEach(key -> now.put(key, String.valueOf(all.get(key))));
      }
      values = Map.copyOf(now);
    } catch (IOException | InvalidSyntaxException e) {
      Log.failure(ConfiguredDefaults.class, "cannot read the configuration " + PID, e);
    }
  }
}
