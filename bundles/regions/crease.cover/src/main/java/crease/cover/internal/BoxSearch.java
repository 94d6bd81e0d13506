package crease.cover.internal;

import java.util.function.Consumer;

/** Tries to prove a covering's claim on one box after another. Many threads may call it. */
interface BoxSearch {
  /** What becomes of a box. If it is proved, its certificate is handed over as one line. */
  IndexEntry settle(BoxNode node, Consumer<String> certificates);

  /**
   * Call this after computing a tile and before keeping it.
   *
   * @throws crease.base.UnavailableException if a service that it uses has stopped
   */
  void confirm();
}
