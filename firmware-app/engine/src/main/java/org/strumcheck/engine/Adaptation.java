package org.strumcheck.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.strumcheck.engine.net.Models;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.RegisterOffsets;

/**
 * What the default engines have learnt of one player and one guitar, from a {@link Demonstration}.
 * It corrects the networks that heard that demonstration, and is of no use with others.
 */
public record Adaptation(HandCorrection hand, RegisterOffsets guitar) {
  public static final Adaptation NONE = new Adaptation(HandCorrection.NONE, RegisterOffsets.NONE);

  /**
   * A checksum of the shipped networks. Store it with an adaptation, to tell when that is stale.
   */
  public static long shippedNetworks() {
    return Shipped.CHECKSUM;
  }

  private static final class Shipped {
    static final long CHECKSUM = checksum(Models.shipped());

    private static long checksum(Models models) {
      CRC32 checksum = new CRC32();
      try {
        for (Network network : List.of(models.tracker(), models.order(), models.pitches())) {
          network.write(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return checksum.getValue();
    }
  }
}
