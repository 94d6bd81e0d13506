package crease.proof.entropy.upper;

import crease.certificate.polytope.Simplex;
import crease.certificate.polytope.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Guesses the weights for a {@link Chain}, by linear programmes. No verdict rests on it.
 *
 * <p>The unknowns are the first point, the large errors near the middle, and a slack. Later points
 * follow by the linear parts of the steps. The slack eases each condition in proportion to the
 * other errors near its time. So the least slack that satisfies them all singles out those that
 * contradict each other most clearly.
 */
final class Multipliers {
  /** A slack this near to 0 may be rounding. */
  private static final double TIE = 1e-10;

  /** No condition is eased by less than this share of the most that any is. */
  private static final double LEAST_EASE = 0.01;

  /**
   * A step's errors are unknowns of their own if it is this near the middle, and they are large.
   */
  private static final int NEAR = 2;

  private static final double LARGE = 0.02;

  /** The weight of one condition of one step. */
  record Term(int time, int condition, double weight) {}

  private final List<Step> steps;

  /** For each time, the index in a row of the first error of its step; 0 if it has none. */
  private final int[] unknowns;

  /** The index of the slack in a row. The constant comes after it. */
  private final int slack;

  private final Simplex programme;
  private final int firstRow;

  /** For each time, the variables as rows. */
  private final double[][][] points;

  // For each row, its numbers, and the term that it is.
  private final List<double[]> rows = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  private final double largestError;
  private final double leastSlack;
  private final List<Term> contradiction;

  Multipliers(List<Step> steps, Work work) {
    this.steps = steps;
    this.unknowns = new int[steps.size()];
    int variables = steps.get(0).box().size();
    int count = steps.get(0).coordinates();
    double[] errors = new double[steps.size()];
    double largest = 0;
    for (int k = 0; k + 1 < errors.length; k++) {
      double error = steps.get(k).error();
      if (error > LARGE && Math.abs(k - errors.length / 2) <= NEAR) {
        unknowns[k] = count;
        count += variables;
      } else {
        errors[k] = Math.min(1, error);
        largest = Math.max(largest, errors[k]);
      }
    }
    this.largestError = largest;
    this.slack = count;
    this.programme = new Simplex(slack + 1, work);
    this.firstRow = programme.size();
    this.points = new double[steps.size()][variables][];
    double floor = LEAST_EASE * largest + TIE;
    for (int k = 0; k < errors.length; k++) {
      double near = Math.max(errors[k], k > 0 ? errors[k - 1] : 0);
      addTime(k, (near + floor) / (largest + floor));
    }
    this.leastSlack = programme.least(unit(slack));
    this.contradiction = leastSlack > TIE ? support(1) : List.of();
  }

  boolean seemsImpossible() {
    return leastSlack > TIE;
  }

  /** Conditions whose sum seems to be negative, if it {@link #seemsImpossible}. */
  List<Term> contradiction() {
    return contradiction;
  }

  /** Conditions whose sum with a coordinate, times a sign, seems to be about constant. */
  List<Term> bounding(int time, int axis, int sign) {
    double[] target = points[time][axis].clone();
    double size = normalise(target, -sign);
    double[] cap = new double[slack + 2];
    cap[slack] = -1;
    cap[slack + 1] = Math.min(1, Math.max(0, leastSlack) + largestError + TIE);
    programme.add(cap);
    programme.least(target);
    List<Term> support = support(size);
    programme.truncate(firstRow + rows.size());
    return support;
  }

  /**
   * Conditions that seem to hold together only where a strict one among them is 0; or none. This is
   * the last thing that may be asked.
   *
   * @param strict tells that by the time and the index of a condition
   */
  List<Term> tie(BiPredicate<Integer, Integer> strict) {
    if (leastSlack < -TIE) {
      return List.of();
    }
    for (int i = 0; i < rows.size(); i++) {
      if (!strict.test(terms.get(i).time(), terms.get(i).condition())) {
        rows.get(i)[slack] = 0;
      }
    }
    return programme.least(unit(slack)) < -TIE ? List.of() : support(1);
  }

  private void addTime(int time, double ease) {
    double[][] point = points[time];
    for (int a = 0; a < point.length; a++) {
      point[a] = time == 0 ? unit(a) : image(time - 1, a);
    }
    List<Linear> conditions = steps.get(time).conditions();
    for (int j = 0; j < conditions.size(); j++) {
      Linear condition = conditions.get(j);
      double[] row = row(condition, condition.rest().high(), point);
      for (double slope : condition.slopes()) {
        row[slack] += ease * Math.abs(slope);
      }
      terms.add(new Term(time, j, 1 / normalise(row, 1)));
      rows.add(row);
      programme.add(row);
    }
  }

  private double[] image(int time, int axis) {
    Linear next = steps.get(time).next().get(axis);
    double[] row = row(next, next.rest().middle(), points[time]);
    if (unknowns[time] > 0) {
      row[unknowns[time] + axis] = next.error();
    }
    return row;
  }

  /** A function of a point, as a function of the first. */
  private double[] row(Linear function, double constant, double[][] point) {
    double[] row = new double[slack + 2];
    row[slack + 1] = constant;
    for (int a = 0; a < function.slopes().length; a++) {
      double slope = function.slopes()[a];
      if (a >= point.length) {
        row[a] += slope;
      } else if (slope != 0) {
        for (int b = 0; b < row.length; b++) {
          row[b] += slope * point[a][b];
        }
      }
    }
    return row;
  }

  /** Divides a row by its largest number, which is returned, and multiplies it by a sign. */
  private static double normalise(double[] row, int sign) {
    double size = Double.MIN_NORMAL;
    for (double entry : row) {
      size = Math.abs(entry) > size ? Math.abs(entry) : size;
    }
    double factor = sign / size;
    for (int b = 0; b < row.length; b++) {
      row[b] *= factor;
    }
    return size;
  }

  private double[] unit(int place) {
    double[] row = new double[slack + 2];
    row[place] = 1;
    return row;
  }

  /** The conditions that explain the last programme. */
  private List<Term> support(double factor) {
    int[] support = programme.support();
    double[] weights = programme.weights();
    List<Term> found = new ArrayList<>();
    for (int i = 0; i < support.length; i++) {
      int row = support[i] - firstRow;
      if (row >= 0 && row < terms.size()) {
        Term term = terms.get(row);
        found.add(new Term(term.time(), term.condition(), factor * weights[i] * term.weight()));
      }
    }
    return found;
  }
}
