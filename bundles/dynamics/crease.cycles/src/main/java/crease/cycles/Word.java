package crease.cycles;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.AffineMap;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The pieces that an orbit visits in turn, as indices into {@link PiecewiseMap#pieces()}. The first
 * acts first. Words are ordered by length, and then as in a dictionary.
 */
public record Word(List<Integer> pieces) implements Comparable<Word> {
  /**
   * Copies the list.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public Word {
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException("a word needs at least one piece");
    }
    pieces = List.copyOf(pieces);
  }

  public static Word of(int... pieces) {
    return new Word(IntStream.of(pieces).boxed().toList());
  }

  /**
   * Reads what {@link #spell} writes. Commas may stand for its spaces.
   *
   * @param names those of the map's pieces
   * @throws BadInputException if it has another name, or has none or too many
   */
  public static Word parse(String spelling, List<String> names, int longest) {
    boolean letters = names.stream().allMatch(name -> name.length() == 1);
    List<Integer> pieces = new ArrayList<>();
    Matcher name = Pattern.compile(letters ? "[^ ,]" : "[^ ,]+").matcher(spelling);
    while (name.find()) {
      if (!names.contains(name.group())) {
        throw Names.unknown("piece", name.group(), names);
      }
      pieces.add(names.indexOf(name.group()));
    }
    if (pieces.isEmpty() || pieces.size() > longest) {
      throw new BadInputException(
          "the word must have from 1 to " + longest + " pieces, not " + pieces.size());
    }
    return new Word(pieces);
  }

  public int length() {
    return pieces.size();
  }

  /** The first in the dictionary of the words that go round the same way: RLLRL gives LLRLR. */
  public Word leastRotation() {
    return new Word(Words.leastRotation(pieces));
  }

  /** The composition of the pieces' maps. */
  public AffineMap composition(PiecewiseMap map) {
    AffineMap composition = AffineMap.IDENTITY;
    for (int piece : pieces) {
      composition = map.pieces().get(piece).map().after(composition);
    }
    return composition;
  }

  /** The pieces' names, with spaces between unless every name in the map is one character. */
  public String spell(PiecewiseMap map) {
    return spell(map.pieces().stream().map(Piece::name).toList());
  }

  /** The same for pieces of these names. */
  public String spell(List<String> names) {
    return Words.spell(pieces, names);
  }

  @Override
  public int compareTo(Word other) {
    int order = Integer.compare(length(), other.length());
    for (int i = 0; order == 0 && i < length(); i++) {
      order = pieces.get(i).compareTo(other.pieces.get(i));
    }
    return order;
  }
}
