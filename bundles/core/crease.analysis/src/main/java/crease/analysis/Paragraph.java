package crease.analysis;

/** A part of a report. Its role decides how the shell or the window formats it. */
public record Paragraph(Role role, String text) {
  /** What a paragraph is for. */
  public enum Role {
    /** A headline: something is proved, or valid. */
    GOOD_NEWS,
    /** A headline that is neither good nor bad. */
    NO_NEWS,
    /** A headline: something is invalid. */
    BAD_NEWS,
    /** A line of less weight. */
    NOTE,
    /** Prose, which is wrapped. */
    TEXT,
    HEADING,
    /** The title of a step that holds. */
    STEP,
    /** The title of a step that fails. */
    FAILED_STEP,
    /** One line of a step or of a list. */
    DETAIL,
    /** The last line, which sums up. */
    CONCLUSION,
    /** Lines that are laid out already, such as a table. */
    VERBATIM;

    public boolean isHeadline() {
      return this == GOOD_NEWS || this == NO_NEWS || this == BAD_NEWS;
    }

    public Paragraph of(String text) {
      return new Paragraph(this, text);
    }
  }

  /** Its text, with a mark if it is a step that fails. */
  public String markedText() {
    return role == Role.FAILED_STEP ? text + "  [FAILS]" : text;
  }
}
