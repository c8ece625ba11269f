package org.strumcheck.pedal.canvas;

import java.util.ArrayList;
import java.util.List;

/** A small picture, written as rows of {@code #} and {@code .}. */
public record Sprite(List<String> rows) {

  /** Reads rows that are set apart by white space. */
  public static Sprite of(String rows) {
    return new Sprite(List.of(rows.strip().split("\\s+", -1)));
  }

  public int width() {
    return rows.get(0).length();
  }

  public int height() {
    return rows.size();
  }

  boolean isLit(int x, int y) {
    return y >= 0 && y < height() && x >= 0 && x < width() && rows.get(y).charAt(x) == '#';
  }

  /** Enlarges the picture, filling in the steps of its diagonals so that strokes stay even. */
  public Sprite scaled(int scale) {
    List<String> large = new ArrayList<>();
    for (int y = 0; y < height() * scale; y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < width() * scale; x++) {
        row.append(isLit(x / scale, y / scale) || bridgesDiagonal(x, y, scale) ? '#' : '.');
      }
      large.add(row.toString());
    }
    return new Sprite(List.copyOf(large));
  }

  /** Draws the first {@code body} rows out to {@code height}. A tail below them gets two rows. */
  Sprite stretched(int body, int height) {
    List<String> tall = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      int from = (2 * y + 1) * body / (2 * height);
      if (from < height()) {
        tall.add(rows.get(from));
      }
    }
    if (height() > body) {
      tall.addAll(List.of(rows.get(body), rows.get(height() - 1)));
    }
    return new Sprite(List.copyOf(tall));
  }

  /** Whether a point of a dark cell lies in a corner where two lit cells only touch. */
  private boolean bridgesDiagonal(int x, int y, int scale) {
    int column = x / scale;
    int row = y / scale;
    for (int dx = -1; dx <= 1; dx += 2) {
      for (int dy = -1; dy <= 1; dy += 2) {
        boolean touching =
            isLit(column + dx, row) && isLit(column, row + dy) && !isLit(column + dx, row + dy);
        int across = dx < 0 ? x % scale : scale - 1 - x % scale;
        int down = dy < 0 ? y % scale : scale - 1 - y % scale;
        if (touching && across + down < scale - 1) {
          return true;
        }
      }
    }
    return false;
  }
}
