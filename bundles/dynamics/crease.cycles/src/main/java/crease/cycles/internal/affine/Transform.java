package crease.cycles.internal.affine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An affine map z -&gt; M z + b in any number of variables, with a form for each coordinate. */
public record Transform(List<Form> rows) {
  public Transform {
    rows = List.copyOf(rows);
  }

  public static Transform identity(int size) {
    return new Transform(IntStream.range(0, size).mapToObj(i -> Form.coordinate(size, i)).toList());
  }

  /** The map z -&gt; M z, from the entry of M in each row and column. */
  public static Transform linear(int size, BiFunction<Integer, Integer, Real> entry) {
    return new Transform(
        IntStream.range(0, size)
            .mapToObj(i -> new Form(RealVector.of(size, j -> entry.apply(i, j)), Real.ZERO))
            .toList());
  }

  public int size() {
    return rows.size();
  }

  public RealVector apply(RealVector point) {
    return RealVector.of(size(), i -> rows.get(i).at(point));
  }

  /** The composition, in which the other acts first. */
  public Transform after(Transform other) {
    return eachRow(row -> row.after(other));
  }

  /** The map z -&gt; M z. */
  public Transform linear() {
    return eachRow(row -> new Form(row.slopes(), Real.ZERO));
  }

  /** See {@link Real#enclosed}. */
  public Transform enclosed() {
    return eachRow(row -> row.map(Real::enclosed));
  }

  /** An exact map near this one. See {@link Real#near}. */
  public Transform rounded() {
    return eachRow(Form::rounded);
  }

  /** The map z -&gt; this(z) - z, whose zeros are the fixed points of this one. */
  public Transform displacement() {
    return new Transform(
        IntStream.range(0, size())
            .mapToObj(i -> rows.get(i).minus(Form.coordinate(size(), i)))
            .toList());
  }

  /** The map z -&gt; this(z) - point, whose zeros are the preimages of the point. */
  public Transform minus(RealVector point) {
    return new Transform(
        IntStream.range(0, size()).mapToObj(i -> rows.get(i).plus(point.get(i).negate())).toList());
  }

  /** The one point that is sent to the origin; absent if M may be singular. */
  public Optional<RealVector> zero() {
    return Vertex.where(size(), rows.stream().map(row -> new Side(row, false)).toList())
        .map(Vertex::point);
  }

  /** The inverse; absent if M may be singular. */
  Optional<Transform> inverse() {
    return Vertex.where(size(), rows.stream().map(row -> new Side(row, false)).toList())
        .map(Vertex::fromHeights);
  }

  /** Whether the two surely have the same M. */
  public boolean hasMatrixOf(Transform other) {
    return IntStream.range(0, size())
        .allMatch(i -> rows.get(i).slopes().isSameAs(other.rows.get(i).slopes()));
  }

  /** Whether the norm of M that goes with the largest coordinate is surely below a bound. */
  public boolean hasNormBelow(Real bound) {
    return rows.stream()
        .map(row -> row.slopes().entries().stream().map(Real::magnitude))
        .allMatch(sizes -> sizes.reduce(Real.ZERO, Real::plus).minus(bound).isNegative());
  }

  /**
   * The polynomial det(s I - M), by Berkowitz's method, which does not divide. It grows by a row r,
   * a column c and a corner a at a time: with B the block so far, the coefficients are convolved
   * with 1, -a, -r c, -r B c, -r B^2 c, and so on.
   */
  public Polynomial characteristic() {
    List<Real> falling = List.of(Real.ONE);
    for (int k = 0; k < size(); k++) {
      int block = k;
      List<Real> factors = new ArrayList<>(List.of(Real.ONE, entry(k, k).negate()));
      RealVector column = RealVector.of(k, i -> entry(i, block));
      for (int power = 0; power < k; power++) {
        RealVector before = column;
        factors.add(before.dot(rows.get(k).slopes()).negate());
        column = RealVector.of(k, i -> before.dot(rows.get(i).slopes()));
      }
      falling = new Polynomial(falling).times(new Polynomial(factors)).first(k + 2);
    }
    return new Polynomial(falling).reversed();
  }

  public Real entry(int row, int column) {
    return rows.get(row).slopes().get(column);
  }

  private Transform eachRow(UnaryOperator<Form> change) {
    return new Transform(rows.stream().map(change).toList());
  }
}
