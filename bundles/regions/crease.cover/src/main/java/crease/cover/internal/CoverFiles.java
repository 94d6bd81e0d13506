package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.certificate.Certificate;
import crease.claims.Claim;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.jobs.Folder;
import crease.jobs.Request;
import crease.model.ParameterBox;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The names in a covering's folder, and the fields of its request. */
final class CoverFiles {
  static final String KIND = "cover";
  static final String BOX = "box";
  static final String MAP = "map";
  static final String CLAIM = "claim";
  static final String FORMAT = "format";
  static final String INDEX = "index";
  static final String CERTIFICATES = "certificates";

  /** Written out in full, a number may be longer than any that is typed. */
  private static final int LONGEST_NUMBER = 10 * Rational.TYPED_LIMIT;

  private CoverFiles() {}

  static String tile(int level, long number) {
    return String.format(Locale.ROOT, "%02d-%06d", level, number);
  }

  static String index(String tile) {
    return INDEX + "/" + tile + ".txt";
  }

  static String certificates(String tile) {
    return CERTIFICATES + "/" + tile + ".jsonl";
  }

  /**
   * The request of the covering in a folder.
   *
   * @throws BadInputException if it holds none
   */
  static Request request(Folder folder) throws IOException {
    return folder
        .request()
        .filter(request -> request.kind().equals(KIND))
        .orElseThrow(
            () ->
                new BadInputException(
                    folder + " is no covering; give a folder that cover --out has written"));
  }

  /** The claim of a request. One for chaos names none. */
  static String claim(Request request) {
    return request.fields().getOrDefault(CLAIM, Claim.CHAOS);
  }

  /** The format of a request's certificates. */
  static String format(Request request) {
    return request.fields().getOrDefault(FORMAT, Certificate.FORMAT);
  }

  /**
   * The halving of a request's box.
   *
   * @throws BadInputException if the box is damaged
   */
  static Halving halving(Request request) {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    try {
      for (String word : request.field(BOX).split(" ", -1)) {
        String[] parts = word.split("[=:]", -1);
        if (parts.length < 2 || parts.length > 3 || ranges.containsKey(parts[0])) {
          throw new IllegalArgumentException(Names.quote(word) + " is out of place");
        }
        ranges.put(parts[0], new Interval(number(parts[1]), number(parts[parts.length - 1])));
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Folder.REQUEST + " has a damaged box: " + e.getMessage(), e);
    }
    return new Halving(new ParameterBox(ranges));
  }

  /**
   * Parses a number, and refuses one that would be too long to parse again after it is written into
   * a tile.
   *
   * @throws NumberFormatException if it is no number, or is too long
   */
  static Rational number(String text) {
    return Rational.parse(Rational.parse(text, LONGEST_NUMBER).toString(), LONGEST_NUMBER);
  }
}
