package crease.polytopes.internal;

import crease.proof.Histories;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How fine the next trap about an attractor is: the length of its words, and the size of its tiles.
 */
final class Fineness {
  /** Up to this many cells, all words are lengthened; beyond it, only those that failed. */
  private static final int FEW_CELLS = 60;

  /** The same for each symbol of a word: in weak chaos, longer words make hardly more cells. */
  private static final int FEW_CELLS_A_SYMBOL = 5;

  /** If the orbit visits more pieces than this, words start with one, and grow by one at a time. */
  private static final int MANY_PIECES = 4;

  /** A nonlinear map gets smaller tiles once a trap has so many cells, and so many more a tile. */
  private static final int CELLS_BEFORE_TILES = 30;

  private static final int CELLS_A_TILE = 8;

  /** Its words then keep this share of their length. */
  private static final double KEPT_LENGTH = 0.75;

  /** A refinement has helped if it multiplies the bound by this. */
  private static final double PROGRESS = 1.1;

  /** After so many rounds of longer words for failed paths alone, all are lengthened again. */
  private static final int SELECTIVE_ROUNDS = 3;

  /** The same, while no trap has settled. */
  private static final int ESCAPING_ROUNDS = 10;

  /** All that a trap depends on, in a form that can be compared. */
  record Key(Attractor attractor, int length, List<Remembered> words) {}

  /** A word, and the length that all words had when it was given a cell. */
  record Remembered(String word, int length) {}

  private final int longestWord;
  private Attractor attractor;
  private Histories histories;

  /** The words that have been given cells of their own, in order. */
  private final List<Remembered> remembered = new ArrayList<>();

  private int selectiveRounds;
  private int lastCells;
  private boolean large;

  /** The length of the words of the first trap that had a gauge, or 0. */
  private int fruitfulLength;

  private double bestExponent;
  private int idleRounds;
  private boolean tilesHelp = true;

  /** That of the first trap. */
  Fineness(Attractor attractor, int longestWord) {
    this.longestWord = longestWord;
    this.attractor = attractor;
    this.histories = new Histories(attractor.domains(), MANY_PIECES);
  }

  /** The attractor, in its present tiles. */
  Attractor attractor() {
    return attractor;
  }

  Histories histories() {
    return histories;
  }

  Key key() {
    return new Key(attractor, histories.length(), List.copyOf(remembered));
  }

  /** Whether a trap has had too many cells for all its words to be lengthened. */
  boolean isLarge() {
    return large;
  }

  /** Whether, for a nonlinear map, neither smaller tiles nor longer words have raised the rate. */
  boolean hasStalled() {
    return attractor.tree().isSmooth() && idleRounds >= 2;
  }

  /** Chooses the next trap, after one of so many cells that escaped or had no gauge. */
  void afterFailure(int cells, List<String> weakWords, boolean trapped) {
    // Where longer words make no more cells, or cells stray at once, only tiles can help.
    boolean stalled = cells <= lastCells;
    lastCells = cells;
    if ((stalled || cells > CELLS_BEFORE_TILES + CELLS_A_TILE * attractor.domains())
        && divideTiles()) {
      return;
    }
    refineWords(cells, weakWords, trapped);
  }

  private void refineWords(int cells, List<String> weakWords, boolean trapped) {
    boolean manyPieces = attractor.domains() > MANY_PIECES && !attractor.tree().isSmooth();
    if (cells <= Math.max(FEW_CELLS, FEW_CELLS_A_SYMBOL * histories.length())) {
      histories.lengthenBy(manyPieces ? 1 : Integer.MAX_VALUE);
      return;
    }
    large = true;
    boolean changed = false;
    for (String word : weakWords) {
      String kept = word.substring(0, Math.min(word.length(), longestWord));
      if (histories.remember(kept)) {
        remembered.add(new Remembered(kept, histories.length()));
        changed = true;
      }
    }
    if (!changed || ++selectiveRounds % (trapped ? SELECTIVE_ROUNDS : ESCAPING_ROUNDS) == 0) {
      // So many more symbols multiply the words by about e.
      histories.lengthenBy(manyPieces ? 1 : (int) Math.round(1 / attractor.exponent()));
    }
  }

  /**
   * The same after a gauge. Tiles and words are refined in turn, each while that raises the rate.
   */
  void afterGauge(int cells, Gauge gauge) {
    double exponent = StrictMath.log(gauge.rate().toDouble());
    fruitfulLength = fruitfulLength > 0 ? fruitfulLength : histories.length();
    boolean idle = exponent < PROGRESS * bestExponent;
    tilesHelp ^= idle;
    idleRounds = idle ? idleRounds + 1 : 0;
    bestExponent = Math.max(bestExponent, exponent);
    if (!tilesHelp || !divideTiles()) {
      refineWords(cells, gauge.weakWords(), true);
    }
  }

  /** Goes on with smaller tiles, and perhaps shorter words; false if tiles cannot help. */
  private boolean divideTiles() {
    Optional<Attractor> finer = attractor.finer();
    if (finer.isPresent()) {
      int length = Math.max(fruitfulLength, (int) (KEPT_LENGTH * histories.length()));
      attractor = finer.get();
      lastCells = 0;
      remembered.clear();
      histories = new Histories(attractor.domains(), Integer.MAX_VALUE);
      while (histories.length() < length) {
        histories.lengthenBy(1);
      }
    }
    return finer.isPresent();
  }
}
