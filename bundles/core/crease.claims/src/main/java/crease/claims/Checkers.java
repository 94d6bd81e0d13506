package crease.claims;

import crease.analysis.Paragraph;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Names;
import crease.base.PlugIns;
import crease.base.Services;
import crease.base.TextFile;
import crease.base.UnavailableException;
import crease.certificate.Certificate;
import crease.certificate.CertificateFile;
import crease.certificate.CertificateReader;
import crease.certificate.FormatException;
import crease.certificate.StrictJson;
import crease.certificate.entropy.EntropyCertificate;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.stable.StableCertificate;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.proof.prose.Prose;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The checkers that were running at one moment, by their formats. */
public record Checkers(List<CertificateChecker> all) {
  /**
   * Crease's own formats for chaos. In both, a certificate's strength is its rate, and the two
   * checkers draw the same conclusion from that.
   */
  public static final Set<String> CHAOS_FORMATS =
      Set.of(Certificate.FORMAT, PolytopeCertificate.FORMAT);

  /** Crease's own formats. Their readers are strict, and one file may mix them. */
  public static final Set<String> OWN_FORMATS =
      Set.of(
          Certificate.FORMAT,
          PolytopeCertificate.FORMAT,
          StableCertificate.FORMAT,
          EntropyCertificate.FORMAT);

  /** Those that are running now. */
  public static Checkers among(Services services) {
    List<CertificateChecker> all = services.all(CertificateChecker.class);
    all.forEach(checker -> PlugIns.ask(checker, () -> List.of(checker.format(), checker.claim())));
    return new Checkers(all);
  }

  /** What a checker concludes; see {@link CertificateChecker#conclusion}. */
  public static Prose conclusion(
      CertificateChecker checker, Rational strength, boolean complete, List<String> variables) {
    return PlugIns.ask(checker, () -> checker.conclusion(strength, complete, variables));
  }

  /**
   * What a checker finds; see {@link CertificateChecker#check}. Whatever the format, the text has
   * to be strict JSON. The readers of Crease's own formats see to that in their one pass.
   */
  public static Finding check(
      CertificateChecker checker,
      String certificate,
      Function<String, Optional<MapFamily>> families,
      boolean workLimit) {
    if (!OWN_FORMATS.contains(checker.format())) {
      try {
        StrictJson.check(certificate);
      } catch (FormatException e) {
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
    }
    return PlugIns.ask(checker, () -> checker.check(certificate, families, workLimit));
  }

  /** The fields that a checker may give; see {@link CertificateChecker#fieldNames}. */
  public static List<String> fieldNames(CertificateChecker checker) {
    return PlugIns.ask(checker, () -> List.copyOf(checker.fieldNames()));
  }

  /**
   * The checker of a format.
   *
   * @throws BadInputException if there is none, or several: a result would not tell which it rests
   *     on
   * @throws UnavailableException if no checker at all is running
   */
  public CertificateChecker of(String format) {
    if (all.isEmpty()) {
      throw new UnavailableException(
          "no checker of certificates is running; start the bundle crease.checker");
    }
    List<CertificateChecker> found =
        all.stream().filter(checker -> checker.format().equals(format)).toList();
    if (found.isEmpty()) {
      throw Names.unknown(
          "certificate format",
          format,
          all.stream().map(CertificateChecker::format).sorted().toList());
    }
    if (found.size() > 1) {
      throw new BadInputException(
          "more than one checker takes the format %s (%s); remove all but one"
              .formatted(
                  format,
                  found.stream()
                      .map(checker -> checker.getClass().getName())
                      .sorted()
                      .collect(Collectors.joining(", "))));
    }
    return found.get(0);
  }

  /**
   * The checker of a certificate, by the format that it gives.
   *
   * @throws BadInputException as {@link #of} does, or if it gives none
   */
  public CertificateChecker forText(String certificate) {
    try {
      return of(CertificateReader.nameUnder("format", certificate));
    } catch (FormatException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * The name under the key {@code family} in the first certificate of a file; empty if there is
   * none to be read.
   */
  public static Optional<String> familyOf(Path file) {
    try (Reader text = TextFile.open(file)) {
      return new CertificateFile(text)
          .next()
          .map(first -> CertificateReader.nameUnder("family", first.text()));
    } catch (IOException | FormatException | BadInputException e) {
      return Optional.empty();
    }
  }

  /**
   * A result that rests on these services, and so names those of them that are not Crease's own.
   */
  public static Result naming(Collection<?> trusted, Result result) {
    return restingOn(trusted.stream().flatMap(one -> PlugIns.of(one).stream()).toList(), result);
  }

  /** A result that names the plug-ins whose checks it rests on, if there are any. */
  public static Result restingOn(Collection<String> names, Result result) {
    Set<String> plugIns = new TreeSet<>(names);
    if (result.fields().get(Claims.TRUSTED) instanceof List<?> known) {
      known.forEach(name -> plugIns.add(String.valueOf(name)));
    }
    return names.isEmpty()
        ? result.knowing(Claims.TRUSTED)
        : result
            .withField(Claims.TRUSTED, List.copyOf(plugIns))
            .with(
                Paragraph.Role.TEXT.of(
                    "This rests on a check that is not Crease's own, but that of the plug-in "
                        + String.join(" and ", new TreeSet<>(names))
                        + "."));
  }

  /**
   * The headline for valid certificates.
   *
   * @param lesser how many of them show less than the claim
   * @param proves the word for what those show. If that is the claim, their warning says the rest
   */
  public static Paragraph headline(long certificates, long lesser, String proves, String claim) {
    String valid = "valid: " + Text.count(certificates, "certificate");
    String some = lesser < certificates ? "for " + lesser + " of them " : "";
    return lesser == 0 || proves.equals(claim)
        ? Paragraph.Role.GOOD_NEWS.of(valid)
        : Paragraph.Role.NO_NEWS.of(
            valid + ", but " + some + "only the " + proves + " is shown, not " + claim);
  }
}
