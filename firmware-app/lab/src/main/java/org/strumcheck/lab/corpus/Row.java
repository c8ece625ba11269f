package org.strumcheck.lab.corpus;

import java.util.Map;

/** One line of a corpus table. */
public record Row(Map<String, String> cells) {

  /** A cell by its column's name; empty if it is missing. */
  public String text(String column) {
    return cells.getOrDefault(column, "");
  }

  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  public int integer(String column) {
    return Integer.parseInt(text(column));
  }

  public boolean is(String column, String value) {
    return text(column).equals(value);
  }

  /** Whether shipped parameters may be learnt from this row. */
  public boolean trainable() {
    return is("train", "yes");
  }
}
