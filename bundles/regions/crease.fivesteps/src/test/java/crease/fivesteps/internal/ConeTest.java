package crease.fivesteps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.cones.ConeSearch;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.induced.InducedMap;
import crease.model.NormalForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Step 4 hardly ever stops a normal form, so here each word comes from a different one. */
class ConeTest {
  @Test
  void stepsFourAndFiveAgreeWithTheExactOnesOnUnrelatedMatrices() {
    Random random = new Random(4);
    Set<Integer> seen = new HashSet<>();
    for (int trial = 0; trial < 1000; trial++) {
      List<WordMatrix> words = new ArrayList<>();
      Map<String, Matrix> matrices = new LinkedHashMap<>();
      while (words.size() < 3) {
        NormalForm form =
            Exact.form(
                Rational.of(random.nextInt(1, 3000), 997),
                Rational.of(random.nextInt(1, 1000), 997),
                Rational.of(random.nextInt(-3000, 3000), 997),
                Rational.of(random.nextInt(1, 3000), 997));
        int q = random.nextInt(1, 4);
        WordMatrix word = word(form, q);
        if (word.hasFixedPoints() > 0) {
          words.add(word);
          matrices.put(form.toString(), InducedMap.of(form).matrix(2, q));
        }
      }
      int step = ConeSearch.run(matrices).stoppedAt().orElse(0);
      seen.add(step);
      Cone cone = new Cone();
      cone.start(words.get(0));
      words.stream().skip(1).forEach(cone::add);
      assertThat(cone.close()).as("%s", matrices).isEqualTo(step == 4 ? -1 : 1);
      if (step != 4) {
        assertThat(words.stream().mapToInt(cone::isExpandedBy).min()).hasValue(step == 5 ? -1 : 1);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(0, 4, 5);
  }

  private static WordMatrix word(NormalForm form, int q) {
    Powers left = new Powers();
    Powers right = new Powers();
    NormalFormBox box = new NormalFormBox().round(form);
    left.set(box.tauL(), box.deltaL());
    right.set(box.tauR(), box.deltaR());
    WordMatrix word = new WordMatrix();
    word.set(left, 2, right, q);
    return word;
  }
}
