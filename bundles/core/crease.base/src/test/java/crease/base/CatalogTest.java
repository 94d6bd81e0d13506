package crease.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CatalogTest {
  private record Entry(String name, String description) implements Named {}

  private final Entry lozi = new Entry("lozi", "");
  private final Entry bcnf = new Entry("bcnf", "");
  private final Catalog<Entry> catalog = new Catalog<>("map family");

  @Test
  void listsByNameWhateverCameFirst() {
    catalog.add(lozi);
    catalog.add(bcnf);
    assertThat(catalog.all()).containsExactly(bcnf, lozi);
    assertThat(catalog.get("lozi")).isSameAs(lozi);
  }

  @Test
  void aNameIsRefusedWhileItHasTwoProviders() {
    Entry second = new Entry("lozi", "another");
    catalog.add(lozi);
    catalog.add(second);
    assertThat(catalog.names()).containsExactly("lozi");
    assertThatThrownBy(() -> catalog.get("lozi"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("more than one map family is named lozi", Entry.class.getName());
    catalog.remove(lozi);
    assertThat(catalog.get("lozi")).isSameAs(second);
    catalog.remove(second);
    assertThat(catalog.find("lozi")).isEmpty();
  }

  @Test
  void anUnknownNameIsBadInput() {
    assertThatThrownBy(() -> catalog.get("lozy")).hasMessageContaining("none is installed");
    catalog.add(lozi);
    assertThatThrownBy(() -> catalog.get("lozy"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("unknown map family", "did you mean lozi?");
  }
}
