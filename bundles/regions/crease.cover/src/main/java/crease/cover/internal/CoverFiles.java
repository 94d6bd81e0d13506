package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.base.Names;
import crease.certificate.Certificate;
import crease.claims.Claim;
import crease.cover.Region;
import crease.exact.Rational;
import crease.jobs.Folder;
import crease.jobs.Request;
import crease.model.Assignment;
import crease.model.ParameterBox;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names in a covering's folder, and the fields of its request. */
final class CoverFiles {
  static final String KIND = "cover";
  static final String BOX = "box";
  static final String MAP = "map";
  static final String CLAIM = "claim";
  static final String FORMAT = "format";
  static final String WHERE = "where";
  static final String INDEX = "index";
  static final String CERTIFICATES = "certificates";

  /** Written out in full, a number may be longer than any that is typed. */
  private static final int LONGEST_NUMBER = 10 * Rational.TYPED_LIMIT;

  /** A formula may hold a space, but is never followed by a name and an equals sign. */
  private static final String BETWEEN_PARAMETERS = " (?=[^ =<>]+=)";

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
    Map<String, Assignment> sides = new LinkedHashMap<>();
    try {
      for (String word : request.field(BOX).split(BETWEEN_PARAMETERS, -1)) {
        Assignment side = Assignment.parseWritten(word);
        if (side.count().isPresent() || sides.put(side.name(), side) != null) {
          throw new IllegalArgumentException(Names.quote(word) + " is out of place");
        }
        // What could not be read back from a tile is refused here.
        side.range().ends().forEach(end -> number(end.toString()));
      }
    } catch (IllegalArgumentException | BadInputException e) {
      throw new BadInputException(
          Folder.REQUEST + " has a damaged box: " + MarkedMessage.of(e).line(), e);
    }
    return new Halving(ParameterBox.of(List.copyOf(sides.values())));
  }

  /**
   * The region of a request, unless it is for all of its box.
   *
   * @throws BadInputException if the condition is damaged
   */
  static Optional<Region> region(Request request) {
    ParameterBox whole = halving(request).whole();
    try {
      return Optional.ofNullable(request.fields().get(WHERE))
          .map(condition -> Region.parse(condition, whole, List.of()));
    } catch (BadInputException e) {
      throw new BadInputException(
          Folder.REQUEST + " has a damaged condition: " + MarkedMessage.of(e).line(), e);
    }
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
