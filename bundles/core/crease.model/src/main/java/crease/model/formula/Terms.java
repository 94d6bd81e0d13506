package crease.model.formula;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the terms of one text, each of them once. */
final class Terms {
  private final Map<List<Object>, Term> made = new HashMap<>();
  private final List<Term> inOrder = new ArrayList<>();

  Term number(Rational value, Token token) {
    return find(Operation.NUMBER, value, List.of(), value, value.toString(), token);
  }

  /** A variable, a parameter or pi. */
  Term named(Operation operation, String name, Token token) {
    return find(operation, name, List.of(), null, name, token);
  }

  /** An operation that is written from one token to another. */
  Term apply(Operation operation, List<Term> operands, Token first, Token last) {
    return find(operation, operands, operands, null, first.through(last), last);
  }

  private Term find(
      Operation operation,
      Object key,
      List<Term> operands,
      @Nullable Rational number,
      String text,
      Token place) {
    return made.computeIfAbsent(
        List.of(operation, key),
        absent -> {
          Term term = new Term(inOrder.size(), operation, operands, number, text);
          if (inOrder.size() == FormulaLimits.TERMS) {
            throw place.pastLimit(FormulaLimits.TERMS, "numbers, names and operations");
          }
          if (term.depth() > FormulaLimits.CHAIN) {
            throw place.pastLimit(FormulaLimits.CHAIN, "operations that build on each other");
          }
          inOrder.add(term);
          return term;
        });
  }

  int size() {
    return inOrder.size();
  }

  /** Some terms and all their parts, by rising index. */
  List<Term> partsOf(List<Term> roots) {
    BitSet used = new BitSet();
    roots.forEach(root -> used.set(root.index()));
    for (int i = used.length() - 1; i >= 0; i = used.previousSetBit(i - 1)) {
      inOrder.get(i).operands().forEach(operand -> used.set(operand.index()));
    }
    return used.stream().mapToObj(inOrder::get).toList();
  }
}
