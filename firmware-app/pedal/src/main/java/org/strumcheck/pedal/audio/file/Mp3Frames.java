package org.strumcheck.pedal.audio.file;

import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the audio of an MP3 that starts with padding, or was cut from a longer one. */
final class Mp3Frames {
  /** Room for a few kB of padding, and then for a run of the longest frames. */
  static final int SEARCH_BYTES = 16_384;

  /** Other data often looks like one header, but hardly ever like this many that join up. */
  private static final int RUN = 4;

  private static final int SYNC_AND_LAYER = 0xFFE6_0000;
  private static final int LAYER_III = 0xFFE2_0000;
  private static final int MPEG_1 = 3;
  private static final int MPEG_2 = 2;
  private static final int RESERVED_VERSION = 1;
  private static final int[] MPEG_1_RATES = {44_100, 48_000, 32_000};
  private static final int[] MPEG_1_KILOBITS = {
    0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0
  };
  private static final int[] LATER_KILOBITS = {
    0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0
  };

  private Mp3Frames() {}

  /** Where the first run of frames begins. */
  static OptionalInt first(byte[] start) {
    ByteBuffer bytes = ByteBuffer.wrap(start);
    return IntStream.range(0, start.length).filter(at -> beginsRun(bytes, at)).findFirst();
  }

  private static boolean beginsRun(ByteBuffer bytes, int start) {
    int at = start;
    for (int frame = 0; frame < RUN; frame++) {
      int length = at + Integer.BYTES <= bytes.limit() ? frameBytes(bytes.getInt(at)) : 0;
      if (length == 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  /** Zero if this is not the header of a Layer III frame. */
  private static int frameBytes(int header) {
    int version = (header >> 19) & 3;
    int kilobits = (version == MPEG_1 ? MPEG_1_KILOBITS : LATER_KILOBITS)[(header >> 12) & 15];
    int rateIndex = (header >> 10) & 3;
    if ((header & SYNC_AND_LAYER) != LAYER_III
        || version == RESERVED_VERSION
        || kilobits == 0
        || rateIndex == MPEG_1_RATES.length) {
      return 0;
    }
    int rate = MPEG_1_RATES[rateIndex] / (version == MPEG_1 ? 1 : version == MPEG_2 ? 2 : 4);
    int samples = version == MPEG_1 ? 1152 : 576;
    int padding = (header >> 9) & 1;
    return samples / Byte.SIZE * kilobits * 1000 / rate + padding;
  }
}
