package org.strumcheck.engine.mode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.strumcheck.engine.event.Mode;

/**
 * The paper's Bayesian network over quantised features. The mode is a parent of all four, and
 * aperiodicity of the other three, since a pitch means little where there is no period. The model
 * is its tables of counts, and the modes are equally likely beforehand.
 */
public final class FrameClassifier {
  public static final List<Mode> MODES = List.of(Mode.BASS, Mode.CHORDS, Mode.MELODY);
  public static final String FILE = "frames.txt";
  private static final String HEADER = "strumcheck mode frames 1";

  /** The upper edges of each feature's steps. Pitch is coarse, so that no key is learnt. */
  private static final double[] APERIODICITY = {0.01, 0.025, 0.05, 0.1, 0.2, 0.35};

  private static final double[] PITCH = {1, 39.5, 43.5, 46.5, 49.5, 52.5, 55.5, 59.5, 66.5};
  private static final double[] HARMONIC_TO_NOISE = {-10, -3, 2, 6, 10, 15, 20};
  private static final double[] SPREAD = {100, 200, 400, 800};

  /** A row for each mode and aperiodicity holds the other features' counts side by side. */
  private static final int ROWS = APERIODICITY.length + 1;

  private static final int RATIO_COLUMN = PITCH.length + 1;
  private static final int SPREAD_COLUMN = RATIO_COLUMN + HARMONIC_TO_NOISE.length + 1;
  private static final int COLUMNS = SPREAD_COLUMN + SPREAD.length + 1;

  private final int[][] counts = new int[MODES.size() * ROWS][COLUMNS];
  private final int[] rowTotals = new int[counts.length];
  private final int[] modeTotals = new int[MODES.size()];

  /** The model in the jar, read on first use. */
  public static FrameClassifier shipped() {
    return Shipped.CLASSIFIER;
  }

  public static FrameClassifier parse(String text) {
    List<String> lines = text.lines().toList();
    FrameClassifier model = new FrameClassifier();
    if (lines.size() != 1 + model.counts.length || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException(
          "A mode model is the line \"" + HEADER + "\" and " + model.counts.length + " rows");
    }
    for (int row = 0; row < model.counts.length; row++) {
      String line = lines.get(row + 1);
      if (!line.matches("\\d{1,7}( \\d{1,7}){" + (COLUMNS - 1) + "}")) {
        throw new IllegalArgumentException(
            "Line " + (row + 2) + " of the mode model is not " + COLUMNS + " counts");
      }
      model.counts[row] = Arrays.stream(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      model.rowTotals[row] = Arrays.stream(model.counts[row], 0, RATIO_COLUMN).sum();
      model.modeTotals[row / ROWS] += model.rowTotals[row];
    }
    return model;
  }

  /** The text that {@link #parse} reads. */
  public String format() {
    return Arrays.stream(counts)
        .map(row -> Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n", HEADER + "\n", "\n"));
  }

  /** Counts one frame of a known mode. Only for a model that no listener is using yet. */
  public void learn(Features frame, Mode mode) {
    int row = MODES.indexOf(mode) * ROWS + step(APERIODICITY, frame.aperiodicity());
    counts[row][step(PITCH, frame.midi())]++;
    counts[row][RATIO_COLUMN + step(HARMONIC_TO_NOISE, frame.harmonicToNoiseDb())]++;
    counts[row][SPREAD_COLUMN + step(SPREAD, frame.spreadHertz())]++;
    rowTotals[row]++;
    modeTotals[row / ROWS]++;
  }

  /** The probability of the frame's features in a mode, with one added to every count. */
  double likelihood(Features frame, Mode mode) {
    int row = MODES.indexOf(mode) * ROWS + step(APERIODICITY, frame.aperiodicity());
    return (rowTotals[row] + 1.0)
        / (modeTotals[row / ROWS] + ROWS)
        * given(row, 0, PITCH, frame.midi())
        * given(row, RATIO_COLUMN, HARMONIC_TO_NOISE, frame.harmonicToNoiseDb())
        * given(row, SPREAD_COLUMN, SPREAD, frame.spreadHertz());
  }

  private double given(int row, int column, double[] edges, double value) {
    return (counts[row][column + step(edges, value)] + 1.0) / (rowTotals[row] + edges.length + 1);
  }

  private static int step(double[] edges, double value) {
    int step = 0;
    while (step < edges.length && value > edges[step]) {
      step++;
    }
    return step;
  }

  private static final class Shipped {
    static final FrameClassifier CLASSIFIER = read();

    private static FrameClassifier read() {
      try (InputStream in = FrameClassifier.class.getResourceAsStream(FILE)) {
        return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read the mode model: " + e.getMessage(), e);
      }
    }
  }
}
