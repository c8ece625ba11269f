package org.strumcheck.lab.paper;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a table whose rows are signal-to-noise ratios, with a line for each column. */
final class NoisePlot {
  private static final int LEFT = 56;
  private static final int RIGHT = 616;
  private static final int TOP = 60;
  private static final int BOTTOM = 330;

  /** Dashes as well as colours, for readers who cannot tell the colours apart. */
  private static final List<String> PENS =
      List.of(
          "stroke='#d55e00' stroke-dasharray='2 4'",
          "stroke='#009e73' stroke-dasharray='8 4'",
          "stroke='#0072b2'");

  private final StringBuilder svg = new StringBuilder();
  private final List<Integer> snrs;

  private NoisePlot(List<Integer> snrs) {
    this.snrs = snrs;
  }

  static String svg(Table table, List<Integer> snrs, String note) {
    NoisePlot plot = new NoisePlot(snrs);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 384' font-family='sans-serif' font-size='13'>");
    plot.add("<rect width='640' height='384' fill='#fff'/>");
    plot.add(
        "<text x='%d' y='24' font-size='16' font-weight='bold'>Fingering named in white noise</text>",
        LEFT);
    plot.add("<text x='%d' y='44' fill='#555'>%s</text>", LEFT, note);
    plot.axes();
    for (int column = 0; column < table.columns().size(); column++) {
      plot.line(table, column);
    }
    return plot.svg + "</svg>\n";
  }

  private void axes() {
    for (int percent = 0; percent <= 100; percent += 20) {
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(percent), RIGHT);
      add("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 8, y(percent) + 4, percent);
    }
    for (int snr : snrs) {
      add("<text x='%.1f' y='%d' text-anchor='middle'>%d</text>", x(snr), BOTTOM + 20, snr);
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>Signal-to-noise ratio, dB</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 42);
  }

  private void line(Table table, int column) {
    String name = table.columns().get(column);
    String pen = "fill='none' stroke-width='2.5' " + PENS.get(column % PENS.size());
    String points =
        snrs.stream()
            .map(
                snr ->
                    String.format(
                        Locale.ROOT, "%.1f,%.1f", x(snr), y(table.percent(snr.toString(), name))))
            .collect(Collectors.joining(" "));
    add("<polyline points='%s' %s/>", points, pen);
    int keyY = BOTTOM - 10 - 17 * column;
    add("<path d='M%d %dh32' %s/>", RIGHT - 100, keyY, pen);
    add("<text x='%d' y='%d'>%s</text>", RIGHT - 60, keyY + 4, name);
  }

  private double x(int snr) {
    int lowest = snrs.get(0);
    return LEFT + (RIGHT - LEFT) * (double) (snr - lowest) / (snrs.get(snrs.size() - 1) - lowest);
  }

  private static double y(double percent) {
    return BOTTOM - (BOTTOM - TOP) * percent / 100;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
