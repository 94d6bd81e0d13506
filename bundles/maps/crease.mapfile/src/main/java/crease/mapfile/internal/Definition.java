package crease.mapfile.internal;

import crease.model.Parameter;
import java.util.List;

/** What a map file says, with its formulas still text. */
record Definition(
    String name, String description, List<Parameter> parameters, List<PieceText> pieces) {
  /** What the file says of one piece. */
  record PieceText(String name, List<String> where, String x, String y) {}
}
