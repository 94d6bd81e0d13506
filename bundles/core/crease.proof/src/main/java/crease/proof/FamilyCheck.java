package crease.proof;

import crease.base.BadInputException;
import crease.base.Names;
import crease.certificate.Certificate;
import crease.certificate.Judgement;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a certificate speaks of the maps that it names. The {@code Checker} proves a
 * theorem about the certificate's own pieces; this carries it over to a family.
 */
public final class FamilyCheck {
  private final Combinations combinations = new Combinations();

  private FamilyCheck() {}

  /**
   * How a certificate's pieces stand to a family's.
   *
   * @param mismatch why they are not shown to hold the family's maps; empty if they do
   * @param scale the one value of a range at which they hold them, if not throughout
   * @param merged whether one piece stands for several of the family's, whose border it hides
   */
  public record Comparison(Optional<String> mismatch, Optional<Scale> scale, boolean merged) {
    private static Comparison failure(String cause) {
      return new Comparison(Optional.of(cause), Optional.empty(), false);
    }

    private static Comparison failure(BadInputException refusal) {
      return failure(firstLine(refusal));
    }

    /**
     * Turns a judgement of the certificate's pieces into one of the family. There must be no
     * mismatch.
     */
    public Judgement carryOver(Judgement ofPieces) {
      return merged && ofPieces instanceof Judgement.Chaos
          ? new Judgement.Exponent(
              "one piece stands for several of the family's, so some cuts are not counted")
          : ofPieces;
    }
  }

  /**
   * Whether the pieces hold the family's maps over the certificate's parameters, or else at their
   * {@link Scale}. They do if for each piece of the family's {@link MapFamily#enclose enclosure}
   * there is one, at any index and by any name, whose domain contains that piece's and whose maps
   * have that piece's in their convex hull. A parameter that is left out has its preset.
   *
   * @throws BadInputException if deciding it is past the limit on work
   */
  public static Comparison compare(Certificate certificate, MapFamily family) {
    if (!certificate.family().equals(family.name())) {
      return Comparison.failure(otherName(certificate.family(), family));
    }
    return compareMaps(certificate, family);
  }

  /** The mismatch of a certificate that gives another name than a family's. */
  public static String otherName(String name, MapFamily family) {
    String mend =
        family.name().equals(MapFiles.TYPED)
            ? "; leave out --map, and compare your formulas with those that the theorem states"
            : "";
    return "it names the family " + Names.quote(name) + ", not " + family.name() + mend;
  }

  /** The mismatch of a certificate whose parameters a family refuses. */
  public static String firstLine(BadInputException refusal) {
    return String.valueOf(refusal.getMessage()).lines().findFirst().orElse("");
  }

  /** As {@link #compare}, whatever the family is called. */
  public static Comparison compareMaps(Certificate certificate, MapFamily family) {
    ParameterBox box;
    try {
      box = box(certificate, family);
    } catch (BadInputException e) {
      return Comparison.failure(e);
    }
    FamilyCheck check = new FamilyCheck();
    Comparison whole = check.compare(certificate, family, box, Optional.empty());
    Optional<Scale> scale = Scale.of(family, box);
    return whole.mismatch().isPresent() && scale.isPresent()
        ? check.compare(certificate, family, scale.get().fix(box), scale)
        : whole;
  }

  private Comparison compare(
      Certificate certificate, MapFamily family, ParameterBox box, Optional<Scale> scale) {
    MapEnclosure enclosure;
    try {
      enclosure = family.enclose(box, certificate.within());
    } catch (BadInputException e) {
      return Comparison.failure(e);
    }
    if (!certificate.within().containsAll(enclosure.within())) {
      return Comparison.failure("the family's pieces are known only in a part of the plane");
    }
    List<Certificate.Piece> pieces = certificate.pieces();
    BitSet taken = new BitSet();
    for (MapEnclosure.Part part : enclosure.parts()) {
      List<Integer> around =
          IntStream.range(0, pieces.size())
              .filter(index -> holdsDomain(pieces.get(index), part))
              .boxed()
              .sorted(Comparator.comparing(taken::get))
              .toList();
      String name = certificate.family() + "'s piece " + part.name();
      if (around.isEmpty()) {
        return Comparison.failure("no domain contains that of " + name);
      }
      Optional<Integer> holder =
          around.stream().filter(index -> holdsMaps(pieces.get(index), part)).findFirst();
      if (holder.isEmpty()) {
        return Comparison.failure(
            "the listed maps do not hold those of " + name + " at these parameters");
      }
      taken.set(holder.get());
    }
    return new Comparison(Optional.empty(), scale, taken.cardinality() < enclosure.parts().size());
  }

  /** The mismatch of {@link #compare}; empty if the certificate speaks of the family's maps. */
  public static Optional<String> mismatch(Certificate certificate, MapFamily family) {
    return compare(certificate, family).mismatch();
  }

  /**
   * The certificate's parameters as a box of the family.
   *
   * @throws BadInputException if one is unknown or missing
   */
  public static ParameterBox box(Certificate certificate, MapFamily family) {
    return box(certificate.parameters(), family);
  }

  /** The same, from the parameters of a certificate of any format. */
  public static ParameterBox box(Map<String, Interval> parameters, MapFamily family) {
    return ParameterBox.of(
        family,
        parameters.entrySet().stream()
            .map(entry -> new Assignment(entry.getKey(), entry.getValue(), OptionalInt.empty()))
            .toList());
  }

  /**
   * By Farkas' lemma, an inequality holds on a domain that is not empty exactly if it is a
   * combination of the domain's inequalities and 1 &gt;= 0.
   */
  private boolean holdsDomain(Certificate.Piece piece, MapEnclosure.Part part) {
    List<List<BigInteger>> known =
        Stream.concat(part.domain().stream(), Stream.of(HalfPlane.of(0, 0, 1)))
            .map(FamilyCheck::row)
            .toList();
    return piece.domain().stream().allMatch(half -> combinations.reach(known, row(half)));
  }

  /** With a last coordinate of 1 in each row, the weights of a combination add up to 1. */
  private boolean holdsMaps(Certificate.Piece piece, MapEnclosure.Part part) {
    List<List<BigInteger>> listed = piece.maps().stream().map(FamilyCheck::row).toList();
    return part.maps().stream()
        .allMatch(map -> piece.maps().contains(map) || combinations.reach(listed, row(map)));
  }

  private static List<BigInteger> row(HalfPlane half) {
    return Rational.clearDenominators(half.a(), half.b(), half.c());
  }

  private static List<BigInteger> row(AffineMap map) {
    Matrix m = map.linear();
    return Rational.clearDenominators(
        m.a(), m.b(), map.shift().x(), m.c(), m.d(), map.shift().y(), Rational.ONE);
  }
}
