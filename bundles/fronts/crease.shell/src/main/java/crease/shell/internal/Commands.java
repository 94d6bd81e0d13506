package crease.shell.internal;

import crease.base.Names;
import crease.claims.internal.Check;
import crease.claims.internal.Prove;
import crease.shell.internal.cli.Action;
import crease.shell.internal.commands.Gui;
import crease.shell.internal.commands.ListMaps;
import crease.shell.internal.commands.ListViews;
import crease.shell.internal.commands.Plot;
import crease.shell.internal.commands.Select;
import crease.shell.internal.cover.CoverCommand;
import crease.shell.internal.cycles.ListCycles;
import crease.shell.internal.dynamics.BasinsCommand;
import crease.shell.internal.dynamics.CornersCommand;
import crease.shell.internal.dynamics.DiagramCommand;
import crease.shell.internal.dynamics.ManifoldsCommand;
import crease.shell.internal.dynamics.OrbitCommand;
import crease.shell.internal.orbits.LyapunovCommand;
import crease.shell.internal.paper.Induce;
import crease.shell.internal.paper.Iterate;
import crease.shell.internal.paper.ShowCone;
import crease.shell.internal.paper.ShowLimits;
import crease.shell.internal.paper.ShowOmega;
import crease.shell.internal.paper.ShowPreimages;
import crease.shell.internal.paper.ShowWord;
import crease.shell.internal.sweep.SweepCommand;
import crease.verifier.internal.ListMethods;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The table of commands, in the order of the help. A new one is an {@link Action} and a line here.
 */
final class Commands {
  private static final Map<String, Class<? extends Action>> TABLE = new LinkedHashMap<>();

  static {
    TABLE.put("prove", Prove.class);
    TABLE.put("check", Check.class);
    TABLE.put("sweep", SweepCommand.class);
    TABLE.put("cover", CoverCommand.class);
    TABLE.put("cycles", ListCycles.class);
    TABLE.put("orbit", OrbitCommand.class);
    TABLE.put("diagram", DiagramCommand.class);
    TABLE.put("basins", BasinsCommand.class);
    TABLE.put("manifolds", ManifoldsCommand.class);
    TABLE.put("corners", CornersCommand.class);
    TABLE.put("lyapunov", LyapunovCommand.class);
    TABLE.put("plot", Plot.class);
    TABLE.put("gui", Gui.class);
    TABLE.put("select", Select.class);
    TABLE.put("maps", ListMaps.class);
    TABLE.put("methods", ListMethods.class);
    TABLE.put("views", ListViews.class);
    TABLE.put("iterate", Iterate.class);
    TABLE.put("induce", Induce.class);
    TABLE.put("preimages", ShowPreimages.class);
    TABLE.put("omega", ShowOmega.class);
    TABLE.put("word", ShowWord.class);
    TABLE.put("cone", ShowCone.class);
    TABLE.put("limits", ShowLimits.class);
  }

  private Commands() {}

  static List<String> names() {
    return List.copyOf(TABLE.keySet());
  }

  /** A fresh instance, for one run. */
  static Action create(String name) {
    Class<? extends Action> type = TABLE.get(name);
    if (type == null) {
      throw Names.unknown("command", name, names());
    }
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " needs a public constructor without arguments", e);
    }
  }
}
