package crease.proof.entropy.upper;

import crease.base.BadInputException;
import crease.certificate.polytope.Work;
import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The words up to some length that orbits may take, each with a box for the point at its middle.
 * The longer the word, the smaller its box, and the nearer the map is to affine there. All this
 * holds for each orbit that stays in the region, from some time on that is the same for all.
 *
 * <p>They form a tree. A word of odd length grows by a letter before it, and any other by a letter
 * after it.
 */
final class Windows {
  /** The formulas are enclosed anew when a side of the box has shrunk to this share. */
  private static final double SHRUNK = 0.8;

  /** The most words of all lengths, unless the letters are many. It bounds the memory. */
  private static final int MOST = 100_000;

  /** One word. */
  final class Window {
    private final int[] word;
    private Step step;

    /** The box on which the formulas were enclosed. */
    private List<Range> enclosed;

    private Optional<Range[][]> derivative = Optional.empty();
    private boolean differentiated;

    /** By the letter that is added; none for a word that no orbit takes. */
    private @Nullable Window[] longer = {};

    private Window(int[] word, Step step, List<Range> enclosed) {
      this.word = word;
      this.step = step;
      this.enclosed = enclosed;
    }

    int[] word() {
      return word;
    }

    Step step() {
      return step;
    }

    Optional<Range[][]> derivative() {
      if (!differentiated) {
        derivative = middle().derivative(cube, step.box());
        differentiated = true;
      }
      return derivative;
    }

    private Letter middle() {
      return letters.get(word[word.length / 2]);
    }

    private void narrow(List<Range> box) {
      if (Boxes.share(box, enclosed) < SHRUNK) {
        enclosed = box;
        step = middle().step(cube, box);
      } else {
        step = step.within(box);
      }
      differentiated = false;
    }
  }

  private final Cube cube;
  private final List<Letter> letters;
  private final Work work;
  private final @Nullable Window[] single;
  private List<Window> longest = new ArrayList<>();
  private int length = 1;
  private int made;

  /** The words of one letter. */
  Windows(Cube cube, List<Letter> letters, Work work) {
    this.cube = cube;
    this.letters = letters;
    this.work = work;
    this.single = new Window[letters.size()];
    for (int letter = 0; letter < single.length; letter++) {
      List<Range> box = cube.inward(letters.get(letter).tile());
      Window window = new Window(new int[] {letter}, letters.get(letter).step(cube, box), box);
      single[letter] = window;
      longest.add(window);
    }
  }

  /** A word with one more letter, and the same middle. */
  static int[] grown(int[] word, int letter) {
    boolean before = word.length % 2 == 1;
    int[] grown = new int[word.length + 1];
    System.arraycopy(word, 0, grown, before ? 1 : 0, word.length);
    grown[before ? 0 : word.length] = letter;
    return grown;
  }

  /** The length of the {@link #longest}. */
  int length() {
    return length;
  }

  List<Window> longest() {
    return longest;
  }

  /** The window of one letter, unless no orbit takes it. */
  Optional<Window> of(int letter) {
    return Optional.ofNullable(single[letter]);
  }

  /** Finds the words that are longer by one, and shrinks each box to the hull of theirs. */
  void lengthen() {
    List<@Nullable Window[]> found = longest.stream().map(this::extensions).toList();
    List<Window> next = new ArrayList<>();
    for (int k = 0; k < found.size(); k++) {
      longest.get(k).longer = found.get(k);
      for (Window window : found.get(k)) {
        if (window != null) {
          next.add(window);
        }
      }
    }
    longest = next;
    length++;
    shrink(single);
  }

  /** The steps of the orbits that take a word; empty if it is seen that there are none. */
  Optional<Chain> chain(int[] word) {
    return along(word).map(all -> new Chain(all.stream().map(Window::step).toList(), work));
  }

  /** The longest window about each letter of a word; empty if a part of the word is no window. */
  Optional<List<Window>> along(int[] word) {
    work.spend((long) word.length * length, 0);
    Window[] windows = new Window[word.length];
    for (int time = 0; time < word.length; time++) {
      Window window = single[word[time]];
      for (int size = 1; window != null && size < length; size++) {
        int next = size % 2 == 1 ? time - (size + 1) / 2 : time + size / 2;
        if (next < 0 || next >= word.length) {
          break;
        }
        window = window.longer[word[next]];
      }
      if (window == null) {
        return Optional.empty();
      }
      windows[time] = window;
    }
    return Optional.of(Arrays.asList(windows));
  }

  private @Nullable Window[] extensions(Window window) {
    @Nullable Window[] longer = new Window[letters.size()];

    for (int letter = 0; letter < longer.length; letter++) {
      int[] word = grown(window.word, letter);
      Optional<List<Range>> box =
          chain(word)
              .filter(chain -> !chain.isImpossible())
              .flatMap(chain -> chain.box(word.length / 2));
      if (box.isPresent()) {
        int most = Math.min(MOST, Automaton.LARGEST / letters.size());
        if (++made > most) {
          throw new BadInputException("the windows are past the limit of " + most);
        }
        Window extension = new Window(word, window.step, window.enclosed);
        extension.narrow(box.get());
        longer[letter] = extension;
      }
    }
    return longer;
  }

  /** Shrinks or drops some windows, and gives the hull of the boxes that are left. */
  private Optional<List<Range>> shrink(@Nullable Window[] windows) {
    work.spend((long) windows.length + 200L * cube.coordinates() * cube.variables(), 0);
    Optional<List<Range>> hull = Optional.empty();
    for (int letter = 0; letter < windows.length; letter++) {
      Window window = windows[letter];
      if (window == null) {
        continue;
      }
      if (window.word.length < length) {
        Optional<List<Range>> box = shrink(window.longer);
        if (box.isEmpty()) {
          windows[letter] = null;
          continue;
        }
        window.narrow(box.get());
      }
      List<Range> own = window.step.box();
      hull = Optional.of(hull.map(others -> Boxes.hull(others, own)).orElse(own));
    }
    return hull;
  }
}
