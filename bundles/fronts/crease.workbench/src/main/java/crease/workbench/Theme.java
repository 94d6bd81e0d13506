package crease.workbench;

import java.awt.Color;

/** The colours of the window. */
public enum Theme {
  LIGHT(0xFFFFFF, 0x1B1D21, 0x666B73, 0x0072B2, 0x00785A, 0xB8440A),
  DARK(0x1E1F22, 0xE6E7EA, 0x9DA1A9, 0x56B4E9, 0x4CCFA3, 0xFF9559);

  private final int paper;
  private final int ink;
  private final int faint;
  private final int accent;
  private final int good;
  private final int bad;

  Theme(int paper, int ink, int faint, int accent, int good, int bad) {
    this.paper = paper;
    this.ink = ink;
    this.faint = faint;
    this.accent = accent;
    this.good = good;
    this.bad = bad;
  }

  /** The background of charts and reports. */
  public Color paper() {
    return new Color(paper);
  }

  /** The colour of text and lines. */
  public Color ink() {
    return new Color(ink);
  }

  /** Text of less weight. */
  public Color faint() {
    return new Color(faint);
  }

  /** What is selected or dragged. */
  public Color accent() {
    return new Color(accent);
  }

  /** What is proved or valid. */
  public Color good() {
    return new Color(good);
  }

  /** What fails. */
  public Color bad() {
    return new Color(bad);
  }
}
