package crease.claims;

import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.ProofResult;
import crease.proof.prose.Prose;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link CertificateChecker} makes of one certificate. */
@ProviderType
public sealed interface Finding {
  /** The name of the family that the certificate gives. */
  String family();

  /** Whether the certificate was compared with that family. */
  boolean familyChecked();

  /**
   * It is true.
   *
   * @param box the parameters at which it is shown to be true of the family; empty if that is not
   *     known
   * @param strength orders the certificates of a claim: what the least shows holds for all
   * @param statement what it proves, as one paragraph that starts with "Let f be"
   * @param fields for the result of {@code check}
   * @param subject lets a theorem about many certificates be worded for their maps
   * @param beside the collision on one side of which alone it speaks, if there is one
   */
  record Valid(
      String family,
      Optional<ParameterBox> box,
      Rational strength,
      Prose statement,
      Optional<Shortfall> shortfall,
      Map<String, Object> fields,
      Optional<Subject> subject,
      Optional<Beside> beside)
      implements Finding {
    /** The field that has the least period of a cycle. */
    public static final String PERIOD = "period";

    public Valid {
      Stream.of(family, box, strength, statement, shortfall, subject, beside)
          .forEach(Objects::requireNonNull);
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    /** Beside no collision. */
    public Valid(
        String family,
        Optional<ParameterBox> box,
        Rational strength,
        Prose statement,
        Optional<Shortfall> shortfall,
        Map<String, Object> fields,
        Optional<Subject> subject) {
      this(family, box, strength, statement, shortfall, fields, subject, Optional.empty());
    }

    /** Without a subject, and with a theorem in plain text. */
    public Valid(
        String family,
        Optional<ParameterBox> box,
        Rational strength,
        String theorem,
        Optional<Shortfall> shortfall,
        Map<String, Object> fields) {
      this(family, box, strength, Prose.text(theorem), shortfall, fields, Optional.empty());
    }

    /** The statement as plain text. */
    public String theorem() {
      return statement.toString();
    }

    /**
     * This finding for just those of its maps that lie on the side of a collision, if there is one.
     * Its box becomes a closed part that lies wholly there.
     */
    public Valid narrowedTo(Optional<Collision> collision) {
      if (collision.isEmpty() || box.isEmpty()) {
        return this;
      }
      String parameter = collision.get().parameter();
      Interval range = box.get().range(parameter);
      return new Valid(
          family,
          Optional.of(box.get().with(parameter, collision.get().clear(range))),
          strength,
          statement,
          shortfall,
          fields,
          subject,
          collision.map(one -> new Beside(one, one.isReachedBy(range))));
    }

    /** The least period, if it is about a cycle. */
    public Optional<Integer> period() {
      return fields.get(PERIOD) instanceof Integer period ? Optional.of(period) : Optional.empty();
    }

    /** How many Lyapunov exponents a certificate of chaos bounds: its field, or else one. */
    public int expanding() {
      return fields.get(ProofResult.EXPANDING) instanceof Integer count ? count : 1;
    }

    @Override
    public boolean familyChecked() {
      return box.isPresent();
    }
  }

  /**
   * It proves nothing.
   *
   * @param reason where and why it fails, in one line
   * @param fields for the result of {@code check}
   */
  record Invalid(String family, boolean familyChecked, String reason, Map<String, Object> fields)
      implements Finding {
    public Invalid {
      Stream.of(family, reason).forEach(Objects::requireNonNull);
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }
  }

  /**
   * A valid certificate shows less than its claim, and does not count as a proof of that.
   *
   * @param proves one word for what it does show, such as {@code exponent}
   * @param warning sentences that say what is missing and why
   */
  record Shortfall(String proves, String warning) {}

  /**
   * A collision that a certificate keeps to one side of.
   *
   * @param reached whether it is also true of all the maps between that and the finding's box
   */
  record Beside(Collision collision, boolean reached) {}

  /**
   * The family that a certificate was compared with.
   *
   * @param carried whether only the certificate's own formulas define it, so that its name vouches
   *     for nothing
   */
  record Subject(MapFamily family, boolean carried) {}
}
