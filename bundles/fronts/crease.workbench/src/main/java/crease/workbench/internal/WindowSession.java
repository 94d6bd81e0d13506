package crease.workbench.internal;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.exact.Rational;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.Parameter;
import crease.proof.ProofOptions;
import crease.workbench.Theme;
import crease.workbench.internal.work.Failures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** What the parts of one window share: the selection, the theme and the threads. For Swing. */
final class WindowSession {
  private final InstalledServices installed;
  private final Consumer<String> tell;
  private final List<Runnable> followers = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool(WindowSession::thread);
  private final UndoHistory<Selection> history = new UndoHistory<>(WindowSession::isSame);
  private Optional<Object> drag = Optional.empty();
  private volatile Optional<Selection> selection = Optional.empty();
  private Optional<MapStudy> study = Optional.empty();
  private List<Object> provers = List.of();
  private Theme theme;

  WindowSession(InstalledServices installed, Theme theme, Consumer<String> tell) {
    this.installed = installed;
    this.theme = theme;
    this.tell = tell;
  }

  /** A family's initial values: from its example, or else the parameter's preset, or else 1. */
  static List<Assignment> firstValues(MapFamily family) {
    Map<String, Assignment> values = new LinkedHashMap<>();
    for (Parameter parameter : family.parameters()) {
      String name = parameter.name();
      values.put(name, parameter.presetAssignment().orElse(Assignment.of(name, Rational.ONE)));
    }
    family.example().forEach(value -> values.put(value.name(), value));
    return List.copyOf(values.values());
  }

  /** Any thread may ask. */
  Optional<Selection> selection() {
    return selection;
  }

  MapStudy study() {
    return study.orElseThrow(() -> new UnavailableException("no map family is installed"));
  }

  Theme theme() {
    return theme;
  }

  void setTheme(Theme theme) {
    this.theme = theme;
  }

  ExecutorService threads() {
    return threads;
  }

  /** Any thread may ask. */
  Workers workers() {
    return installed.workers();
  }

  /** Whether a strategy or a configured budget has changed since the study was begun. */
  boolean isBehind() {
    return !installed.provers().equals(provers);
  }

  void follow(Runnable follower) {
    followers.add(follower);
  }

  /** Changes the selection. All the changes of one drag are undone together. */
  void select(Selection chosen) {
    select(chosen, drag.orElseGet(Object::new));
  }

  /**
   * Changes the selection.
   *
   * @param gesture the same object for changes that are to be undone together
   */
  void select(Selection chosen, Object gesture) {
    if (selection.filter(present -> isSame(present, chosen)).isEmpty()) {
      selection.ifPresent(present -> history.add(present, chosen, gesture));
      moveTo(chosen);
    }
  }

  /** Is told when a mouse button goes down anywhere in the window, and when it is let go. */
  void setDragging(boolean dragging) {
    drag = dragging ? Optional.of(new Object()) : Optional.empty();
  }

  boolean canUndo() {
    return history.canUndo();
  }

  boolean canRedo() {
    return history.canRedo();
  }

  void undo() {
    selection
        .flatMap(present -> history.undo(present, this::ifInstalled))
        .ifPresentOrElse(this::moveTo, this::tellFollowers);
  }

  void redo() {
    selection
        .flatMap(present -> history.redo(present, this::ifInstalled))
        .ifPresentOrElse(this::moveTo, this::tellFollowers);
  }

  /** Also clears the status message, which may be about the previous selection. */
  private void moveTo(Selection chosen) {
    tell.accept("");
    set(Optional.of(chosen));
    tellFollowers();
  }

  private Optional<Selection> ifInstalled(Selection old) {
    return withInstalledFamily(old).map(this::withInstalledStrategies);
  }

  /**
   * Replaces any selected family or strategy that is no longer installed. Notifies the followers
   * even if nothing changed.
   */
  void reconcile() {
    Optional<Selection> kept = selection.flatMap(this::withInstalledFamily);
    Optional<Selection> next = kept.or(this::first).map(this::withInstalledStrategies);
    if (selection.isPresent() && kept.isEmpty()) {
      tell.accept("The family " + selection.get().family().name() + " is no longer installed.");
    }
    if (!next.equals(selection) || isBehind()) {
      set(next);
    }
    tellFollowers();
  }

  /** Notifies every follower, even if an earlier one throws. */
  private void tellFollowers() {
    for (Runnable follower : followers) {
      Failures.guard(follower, thrown -> tell.accept(Failures.line(thrown)));
    }
  }

  private void set(Optional<Selection> next) {
    provers = installed.provers();
    study = next.map(chosen -> new MapStudy(chosen.problem(), chosen.options().withRefinement()));
    selection = next;
  }

  private Optional<Selection> withInstalledFamily(Selection old) {
    if (old.family() instanceof MapFile || installed.families().all().contains(old.family())) {
      return Optional.of(old);
    }
    return SavedSelection.of(old).restore(installed, note -> {});
  }

  private Optional<Selection> first() {
    return installed.families().names().stream()
        .map(
            name ->
                new SavedSelection(
                    name, Optional.empty(), Optional.empty(), List.of(), ProofOptions.defaults()))
        .flatMap(saved -> saved.restore(installed, note -> {}).stream())
        .findFirst();
  }

  private Selection withInstalledStrategies(Selection old) {
    try {
      installed.prover().ifPresent(prover -> prover.strategies(old.options()));
      return old;
    } catch (BadInputException e) {
      if (old.options().equals(ProofOptions.defaults())) {
        return old;
      }
      tell.accept("The options are reset: " + e.getMessage());
      return old.with(ProofOptions.defaults());
    }
  }

  private static boolean isSame(Selection one, Selection other) {
    return one.family().equals(other.family()) && one.command().equals(other.command());
  }

  private static Thread thread(Runnable task) {
    Thread thread = new Thread(task, "crease-workbench");
    thread.setDaemon(true);
    return thread;
  }
}
