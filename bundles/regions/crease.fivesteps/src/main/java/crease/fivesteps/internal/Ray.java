package crease.fivesteps.internal;

/** A vector, which stands for its direction. */
record Ray(Ball x, Ball y) {
  Ray() {
    this(new Ball(), new Ball());
  }

  /** Stores the dot product with another vector. */
  Ball dot(Ray other, Ball result) {
    return result.dot(x, other.x, y, other.y);
  }

  /** Stores the cross product, which is positive if the other lies anticlockwise from this. */
  Ball cross(Ray other, Ball result) {
    return result.cross(x, other.y, y, other.x);
  }

  /** Becomes start + t step. */
  void along(Ray start, Ball t, Ray step) {
    x.productPlus(t, step.x, start.x);
    y.productPlus(t, step.y, start.y);
  }
}
