package crease.workbench.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The states before the present one, and those that were undone. */
final class UndoHistory<T> {
  /** Older states are forgotten. */
  static final int LONGEST = 200;

  private final BiPredicate<T, T> same;
  private final Deque<T> past = new ArrayDeque<>();
  private final Deque<T> undone = new ArrayDeque<>();
  private @Nullable Object lastGesture;

  UndoHistory(BiPredicate<T, T> same) {
    this.same = same;
  }

  /**
   * Notes a change. Successive changes by one gesture count as one, or as none if they end where
   * they began.
   */
  void add(T before, T after, Object gesture) {
    undone.clear();
    if (!gesture.equals(lastGesture)) {
      lastGesture = gesture;
      past.push(before);
      if (past.size() > LONGEST) {
        past.removeLast();
      }
    } else if (same.test(past.getFirst(), after)) {
      lastGesture = null;
      past.pop();
    }
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  /**
   * The latest earlier state that can be restored. Those that cannot are dropped.
   *
   * @param restore gives a stored state as it can be had now, if it can
   */
  Optional<T> undo(T present, Function<T, Optional<T>> restore) {
    return move(present, past, undone, restore);
  }

  /** The reverse of {@link #undo}. */
  Optional<T> redo(T present, Function<T, Optional<T>> restore) {
    return move(present, undone, past, restore);
  }

  private Optional<T> move(
      T present, Deque<T> from, Deque<T> to, Function<T, Optional<T>> restore) {
    lastGesture = null;
    while (!from.isEmpty()) {
      Optional<T> restored = restore.apply(from.pop());
      if (restored.isPresent()) {
        to.push(present);
        return restored;
      }
    }
    return Optional.empty();
  }
}
