package crease.workbench.internal;

import crease.workbench.internal.dock.Dock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Which of the installed panes are open, and their hosts in the dock. */
final class Panes {
  private final InstalledServices installed;
  private final WindowSession session;
  private final StatusBar status;
  private final Dock dock;
  private final Set<String> open;
  private final Map<String, Map<String, String>> memories = new TreeMap<>();
  private final Map<String, PaneHost> hosts = new TreeMap<>();

  Panes(
      InstalledServices installed,
      WindowSession session,
      StatusBar status,
      WindowSettings settings,
      Function<Runnable, JComponent> tools) {
    this.installed = installed;
    this.session = session;
    this.status = status;
    dock = new Dock(settings.layout(), this::close, tools);
    open = new TreeSet<>(settings.open());
    settings.memories().forEach((name, memory) -> memories.put(name, new TreeMap<>(memory)));
    session.follow(() -> List.copyOf(hosts.values()).forEach(PaneHost::refresh));
  }

  Dock dock() {
    return dock;
  }

  List<String> open() {
    return List.copyOf(open);
  }

  Map<String, Map<String, String>> memories() {
    return memories;
  }

  /** The pane that the menus act on. */
  Optional<PaneHost> active() {
    return Optional.ofNullable(hosts.get(dock.active()));
  }

  /** Opens a pane, or brings it to the front. */
  Optional<PaneHost> reveal(String name) {
    open.add(name);
    dock.front(name);
    update(true);
    return Optional.ofNullable(hosts.get(name));
  }

  void close(String name) {
    open.remove(name);
    update(false);
  }

  void reset() {
    WindowSettings defaults = WindowSettings.defaults();
    open.clear();
    open.addAll(defaults.open());
    dock.arrange(defaults.layout());
    update(true);
  }

  /**
   * Applies a new theme to every pane. Swing misses those that are hidden behind a maximised one.
   */
  void restyle() {
    hosts.values().forEach(host -> SwingUtilities.updateComponentTreeUI(host.component()));
    dock.rebuild();
  }

  void closeAll() {
    hosts.values().forEach(PaneHost::close);
  }

  /** Makes a host for each pane that is open and installed, and closes all other hosts. */
  void update(boolean rearranged) {
    Map<String, InstalledServices.OfferedPane> wanted = installed.offers();
    wanted.keySet().retainAll(open);
    Map<String, PaneHost> before = Map.copyOf(hosts);
    for (PaneHost host : before.values()) {
      if (!host.offer().equals(wanted.get(host.name()))) {
        hosts.remove(host.name());
        host.close();
      }
    }
    wanted.forEach((name, offer) -> hosts.computeIfAbsent(name, key -> host(offer)));
    if (rearranged || !hosts.equals(before)) {
      dock.setOpen(hosts);
    }
  }

  private PaneHost host(InstalledServices.OfferedPane offer) {
    return new PaneHost(
        offer, session, status, memories.computeIfAbsent(offer.name(), name -> new TreeMap<>()));
  }
}
