package crease.itests.framework;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;

/**
 * A real mouse and keyboard. Each gesture waits until the layout is at rest, and then until Swing
 * has seen its events, so a slow machine changes only how long a test takes.
 */
final class InputDriver implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);
  private static final int TRIES_BEFORE_A_NUDGE = 32;

  private final Robot robot = new Robot();
  private final Map<Integer, AtomicInteger> seen = new ConcurrentHashMap<>();
  private final AWTEventListener counter = this::note;
  private volatile MouseEvent lastMove;

  /** A point of a component. */
  record Spot(Component target, Point at) {
    static Spot middle(Component target) {
      return new Spot(target, new Point(target.getWidth() / 2, target.getHeight() / 2));
    }

    static Spot middle(Component target, Rectangle part) {
      return new Spot(target, new Point((int) part.getCenterX(), (int) part.getCenterY()));
    }
  }

  InputDriver() throws AWTException {
    // A pointer that lingers on a slow machine would call up a tip, over the next target.
    ask(Executors.callable(() -> ToolTipManager.sharedInstance().setEnabled(false)));
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(counter, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
  }

  /** A value that Swing's thread computes, after the events that are queued. */
  static <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError("Swing's thread did not answer", e);
    }
  }

  /** Asks Swing's thread until it has an answer. */
  static <T> T awaitValue(String what, Callable<Optional<T>> question) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    do {
      Optional<T> answer = ask(question);
      if (answer.isPresent()) {
        return answer.get();
      }
      LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
    } while (deadline - System.nanoTime() > 0);
    throw new AssertionError("waited in vain for " + what);
  }

  /** Asks Swing's thread until a condition holds. */
  static void await(String what, Callable<Boolean> condition) {
    awaitValue(what, () -> condition.call() ? Optional.of(what) : Optional.empty());
  }

  void click(Component target) {
    click(nameOf(target), () -> Optional.of(Spot.middle(target)));
  }

  void click(Component target, Point at) {
    click(nameOf(target), () -> Optional.of(new Spot(target, at)));
  }

  /** Clicks a spot that Swing's thread looks for afresh until the pointer is on it. */
  void click(String what, Callable<Optional<Spot>> spot) {
    hover(what, spot);
    // With no pause between them, the layout has little time to move from under the pointer.
    deliver(
        MouseEvent.MOUSE_RELEASED,
        () -> {
          robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
          robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        });
  }

  /** Presses the left button at one point, and lets it go at another. */
  void drag(Component source, Point from, Component target, Point to) {
    drag(InputEvent.BUTTON1_DOWN_MASK, source, from, target, to);
  }

  /** The same with the button of a mask. */
  void drag(int button, Component source, Point from, Component target, Point to) {
    Point start = hover(source, from);
    Point end = ask(() -> onScreen(new Spot(target, to)));
    deliver(MouseEvent.MOUSE_PRESSED, () -> robot.mousePress(button));
    robot.mouseMove((start.x + end.x) / 2, (start.y + end.y) / 2);
    robot.mouseMove(end.x, end.y);
    deliver(MouseEvent.MOUSE_RELEASED, () -> robot.mouseRelease(button));
  }

  /** Moves the pointer to a point of a component, and returns its place on the screen. */
  Point hover(Component target, Point at) {
    return hover(nameOf(target), () -> Optional.of(new Spot(target, at)));
  }

  /**
   * A window that Swing calls shown may not be on the display yet, and a spot may move. So the
   * pointer follows it until Swing has seen it there.
   */
  private Point hover(String what, Callable<Optional<Spot>> spot) {
    lastMove = null;
    AtomicInteger tries = new AtomicInteger();
    return awaitValue(
        "the pointer over " + what,
        () ->
            spot.call()
                .filter(now -> isAtRest(now.target()))
                .flatMap(now -> approach(now, tries.incrementAndGet())));
  }

  /**
   * Moves the pointer toward a spot. With no window manager, Swing sometimes believes that a new
   * window is in the screen's corner; moving the window by a pixel corrects that, and is tried at
   * doubling intervals.
   */
  private Optional<Point> approach(Spot spot, int tries) {
    Point place = onScreen(spot);
    if (isOver(lastMove, spot)) {
      return Optional.of(place);
    }
    if (tries >= TRIES_BEFORE_A_NUDGE && Integer.bitCount(tries) == 1) {
      Component window = SwingUtilities.getRoot(spot.target());
      window.setLocation(window.getX() ^ 1, window.getY());
    }
    robot.mouseMove(place.x + 1, place.y);
    robot.mouseMove(place.x, place.y);
    return Optional.empty();
  }

  /** Whether a component is shown where its layout wants it. For Swing's thread. */
  static boolean isAtRest(Component target) {
    if (!target.isShowing()) {
      return false;
    }
    SwingUtilities.getRoot(target).validate();
    return target.getWidth() > 0 && target.getHeight() > 0;
  }

  /** Turns the wheel where the pointer is. Wait for what that should bring about. */
  void turnWheel(int notches) {
    robot.mouseWheel(notches);
  }

  /** Holds down keys while the gesture is made. */
  void holding(int key, Runnable gesture) {
    robot.keyPress(key);
    try {
      gesture.run();
    } finally {
      robot.keyRelease(key);
    }
  }

  /** Presses keys together, and lets them go. Wait for what that should bring about. */
  void press(int... keys) {
    IntStream.of(keys).forEach(robot::keyPress);
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  /** Replaces a field's text with lower-case letters, digits and {@code ./-}, and presses Enter. */
  void enter(JTextField field, String text) {
    // The last event of what Swing takes for a double click would select a word.
    deliver(MouseEvent.MOUSE_CLICKED, () -> click(field));
    focus(field);
    ask(Executors.callable(field::selectAll));
    if (text.isEmpty()) {
      press(KeyEvent.VK_DELETE);
    }
    text.chars().forEach(letter -> press(KeyEvent.getExtendedKeyCodeForChar(letter)));
    await("the text " + text, () -> field.getText().equals(text));
    press(KeyEvent.VK_ENTER);
  }

  /** Requests the keyboard focus, which with no window manager is not given automatically. */
  static void focus(JComponent target) {
    await(
        "the focus",
        () -> {
          if (!target.isFocusOwner()) {
            target.requestFocus();
          }
          return target.isFocusOwner();
        });
  }

  /** The colour that the display shows. For Swing's thread. */
  int colourAt(Spot spot) {
    Point place = onScreen(spot);
    return robot.getPixelColor(place.x, place.y).getRGB();
  }

  @Override
  public void close() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(counter);
  }

  private static String nameOf(Component target) {
    return target.getClass().getSimpleName() + " " + target.getName();
  }

  private static Point onScreen(Spot spot) {
    Point place = new Point(spot.at());
    SwingUtilities.convertPointToScreen(place, spot.target());
    return place;
  }

  private static boolean isOver(MouseEvent move, Spot spot) {
    Component window = SwingUtilities.getRoot(spot.target());
    return move != null
        && window.equals(SwingUtilities.getRoot(move.getComponent()))
        && move.getLocationOnScreen().equals(onScreen(spot))
        && SwingUtilities.convertPoint(move.getComponent(), move.getPoint(), spot.target())
            .equals(spot.at());
  }

  private void note(AWTEvent event) {
    count(event.getID()).incrementAndGet();
    if (event.getID() == MouseEvent.MOUSE_MOVED) {
      lastMove = (MouseEvent) event;
    }
  }

  private void deliver(int kind, Runnable gesture) {
    int before = count(kind).get();
    gesture.run();
    await("the mouse's event " + kind, () -> count(kind).get() > before);
  }

  private AtomicInteger count(int kind) {
    return seen.computeIfAbsent(kind, key -> new AtomicInteger());
  }
}
