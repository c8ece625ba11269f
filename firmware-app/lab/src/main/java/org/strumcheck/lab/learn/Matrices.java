package org.strumcheck.lab.learn;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Row-major matrix products, by the system's BLAS if there is one. */
public final class Matrices {
  /** Held so that its level lasts: the library warns of each back end that it tries in vain. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("dev.ludovic.netlib");

  static {
    LIBRARY_LOG.setLevel(Level.SEVERE);
  }

  private static final BLAS BACK_END = BLAS.getInstance();

  private Matrices() {}

  /** Whether a native library does the work. Without one, training takes eight times as long. */
  public static boolean areNative() {
    return BACK_END instanceof NativeBLAS;
  }

  /** c (m by n) = a (m by k) times b (k by n) + keep times c. */
  static void times(float[] a, float[] b, float[] c, int m, int k, int n, float keep) {
    BACK_END.sgemm("N", "N", n, m, k, 1, b, n, a, k, keep, c, n);
  }

  /** c (m by n) += a (m by k) times the transpose of b (n by k), each from its own offset. */
  static void addTimesTransposed(
      float[] a, int fromA, float[] b, int fromB, float[] c, int fromC, int m, int k, int n) {
    BACK_END.sgemm("T", "N", n, m, k, 1, b, fromB, k, a, fromA, k, 1, c, fromC, n);
  }

  /** Adds rows of a matrix, from an offset, to {@code sums}. */
  static void addRows(float[] a, int from, int rows, float[] sums) {
    float[] ones = new float[rows];
    Arrays.fill(ones, 1);
    BACK_END.sgemv("N", sums.length, rows, 1, a, from, sums.length, ones, 0, 1, 1, sums, 0, 1);
  }

  /** c (m by n) = the transpose of a (k by m) times b (k by n) + keep times c. */
  static void transposedTimes(float[] a, float[] b, float[] c, int m, int k, int n, float keep) {
    BACK_END.sgemm("N", "T", n, m, k, 1, b, n, a, m, keep, c, n);
  }
}
