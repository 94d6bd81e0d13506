package crease.model.formula;

/** What the names in a formula stand for. */
interface Scope {
  /** Whether the text defines a name. Such a name hides {@code pi} and {@code not}. */
  boolean defines(String name);

  /**
   * The term of the name under a cursor, which passes it and any prime or subscript.
   *
   * @param nesting how deep the name stands in its formula
   */
  Term resolve(Cursor cursor, int nesting);
}
