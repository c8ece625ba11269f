package org.strumcheck.pedal.testing;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Good files gone bad, which get further into a parser than random bytes do. */
public final class Mangled {
  /** Lengths and counts at which arithmetic goes wrong, in either byte order. */
  private static final List<byte[]> EXTREMES =
      List.of(
          new byte[] {0, 0, 0, 0},
          new byte[] {-1, -1, -1, -1},
          new byte[] {127, -1, -1, -1},
          new byte[] {-1, -1, -1, 127},
          new byte[] {-128, 0, 0, 0},
          new byte[] {0, 0, 0, -128},
          new byte[] {0, 0},
          new byte[] {-1, -1});

  private Mangled() {}

  /** After one to three changes, which may stretch it to about {@code mostBytes}. */
  public static byte[] copyOf(byte[] good, int mostBytes, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = good.clone();
    for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
      int at = random.nextInt(bytes.length);
      int run = Math.min(1 + random.nextInt(12), bytes.length - at);
      switch (random.nextInt(10)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> bytes = repeated(bytes, at, run, 0);
        case 2 -> {
          int room = Math.max(0, mostBytes - bytes.length);
          bytes = repeated(bytes, at, run, 1 + ((room / run) >> random.nextInt(12)));
        }
        case 3, 4 -> {
          byte[] extreme = EXTREMES.get(random.nextInt(EXTREMES.size()));
          System.arraycopy(extreme, 0, bytes, at, Math.min(extreme.length, bytes.length - at));
        }
        case 5, 6 ->
            System.arraycopy(bytes, at, bytes, random.nextInt(bytes.length - run + 1), run);
        default -> bytes[at] = (byte) random.nextInt(256);
      }
    }
    return bytes;
  }

  private static byte[] repeated(byte[] bytes, int at, int run, int times) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    for (int i = 0; i < times; i++) {
      out.write(bytes, at, run);
    }
    out.write(bytes, at + run, bytes.length - at - run);
    return out.toByteArray();
  }
}
