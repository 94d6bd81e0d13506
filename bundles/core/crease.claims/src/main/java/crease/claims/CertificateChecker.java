package crease.claims;

import crease.exact.Rational;
import crease.figure.Figure;
import crease.model.MapFamily;
import crease.proof.corollary.Corollaries;
import crease.proof.prose.Prose;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Decides the certificates of one format, in exact arithmetic. It is trusted, so its bundle should
 * hold no code that searches, and a result names it if it is a plug-in's. Many threads may call it.
 */
@ConsumerType
public interface CertificateChecker {
  /**
   * The value of the key {@code format} in its certificates, such as {@code chaos-certificate/1}.
   */
  String format();

  /** The name of the claim that they prove. */
  String claim();

  /**
   * Checks a text that anyone may have written, against the family that it names.
   *
   * @param families the family to compare it with, by the name that it gives, if that is known
   * @param workLimit whether to refuse one that would take unduly long
   * @throws crease.base.BadInputException if it is no such certificate, or is past a limit
   */
  Finding check(
      String certificate, Function<String, Optional<MapFamily>> families, boolean workLimit);

  /**
   * Sentences that are true of the map f of every valid certificate that has at least this {@link
   * Finding.Valid#strength}.
   *
   * @param complete false if some of the certificates have a {@link Finding.Shortfall}
   */
  String conclusion(Rational strength, boolean complete);

  /** The same for maps of these variables, which a checker may word for the line, and for LaTeX. */
  default Prose conclusion(Rational strength, boolean complete, List<String> variables) {
    return Prose.text(conclusion(strength, complete));
  }

  /** The names of the fields that its findings may have, valid or not. */
  default List<String> fieldNames() {
    return List.of();
  }

  /**
   * What else follows from a certificate of chaos. It is asked only of a file that has no other.
   *
   * @param finding what {@link #check} found of this very text, which has no shortfall
   */
  default Optional<Corollaries> corollaries(String certificate, Finding.Valid finding) {
    return Optional.empty();
  }

  /**
   * The fields that do not follow from a certificate's strength. A result about many certificates
   * has them only if all agree in them.
   */
  default List<String> particularFields() {
    return List.of(Finding.Valid.PERIOD);
  }

  /** A picture of a certificate as it stands, under a note on what became of its check. */
  default Optional<Figure> figure(String certificate, String note) {
    return Optional.empty();
  }
}
