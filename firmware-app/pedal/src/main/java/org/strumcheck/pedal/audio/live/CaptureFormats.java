package org.strumcheck.pedal.audio.live;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import org.strumcheck.engine.Listener;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.PcmFormat;
import org.strumcheck.pedal.audio.PcmFormat.Coding;

/** Ranks the formats that an interface offers. */
final class CaptureFormats {
  /** Nearly every class-compliant interface runs at one of these. */
  private static final List<Integer> USUAL_RATES = List.of(48_000, 44_100, 96_000);

  private CaptureFormats() {}

  /** The formats that hold a channel, best first: all the real inputs, then the most bits. */
  static List<PcmFormat> ranked(List<AudioFormat> offered, int channel) {
    int wanted = wantedChannels(offered, channel);
    return offered.stream()
        .filter(CaptureFormats::isPackedInteger)
        .flatMap(format -> rates(format).map(rate -> concrete(format, rate, wanted)))
        .filter(format -> format.channels() >= channel && format.channels() <= wanted)
        .distinct()
        .sorted(
            Comparator.comparingInt((PcmFormat format) -> -format.channels())
                .thenComparingInt(format -> -format.sampleBytes())
                .thenComparing(PcmFormat::bigEndian))
        .toList();
  }

  /** A sound server claims any number of channels, and invents those beyond stereo. */
  private static int wantedChannels(List<AudioFormat> offered, int channel) {
    int most = offered.stream().mapToInt(AudioFormat::getChannels).max().orElse(0);
    boolean anyNumber =
        offered.stream().anyMatch(format -> format.getChannels() == NOT_SPECIFIED)
            || (most >= InputChoice.HIGHEST_CHANNEL
                && offered.stream().anyMatch(format -> format.getChannels() == 2));
    return anyNumber ? Math.max(2, channel) : most;
  }

  /** Samples padded to a wider word are left out, since drivers pad at either end. */
  private static boolean isPackedInteger(AudioFormat format) {
    int bits = format.getSampleSizeInBits();
    return format.getEncoding().equals(AudioFormat.Encoding.PCM_SIGNED)
        && (bits == 16 || bits == 24 || bits == 32)
        && (format.getChannels() == NOT_SPECIFIED
            || format.getFrameSize() == format.getChannels() * bits / Byte.SIZE);
  }

  private static Stream<Integer> rates(AudioFormat format) {
    int rate = Math.round(format.getSampleRate());
    return rate == NOT_SPECIFIED
        ? USUAL_RATES.stream()
        : Stream.of(rate).filter(r -> r >= Listener.LOWEST_RATE && r <= Listener.HIGHEST_RATE);
  }

  private static PcmFormat concrete(AudioFormat format, int rate, int wantedChannels) {
    int channels = format.getChannels() == NOT_SPECIFIED ? wantedChannels : format.getChannels();
    int sampleBytes = format.getSampleSizeInBits() / Byte.SIZE;
    return new PcmFormat(rate, channels, Coding.SIGNED, sampleBytes, format.isBigEndian());
  }
}
