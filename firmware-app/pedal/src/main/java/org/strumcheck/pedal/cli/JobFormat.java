package org.strumcheck.pedal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What a command reads from each row of a list. A file named by itself is a row of empty cells. */
interface JobFormat<J> {
  /** Those besides {@code file}. */
  List<String> columns();

  /**
   * Throws {@link IllegalArgumentException} with the reason why the row is bad.
   *
   * @param cell gives the text in a column; empty where there is none
   * @param locate finds a file that a cell names
   */
  J job(String name, Path file, UnaryOperator<String> cell, Function<String, Path> locate);
}
