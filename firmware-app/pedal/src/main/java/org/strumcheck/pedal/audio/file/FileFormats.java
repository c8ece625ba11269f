package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.file.FfmpegDecoder.Container;

/** Chooses a decoder by a file's first bytes, never by its name. */
final class FileFormats {
  private static final int SIGNATURE_BYTES = 12;
  private static final int ID3_HEADER_BYTES = 10;
  private static final Pattern WAV = signature("(RIFF|RIFX|RF64|BW64)....WAVE");
  private static final Pattern AIFF = signature("FORM....AIF[FC]");

  /** Layer III alone: the start of layer I is also the mark of UTF-16 text. */
  private static final Pattern MP3 = signature("\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB]");

  /** MPEG layers I and II, and formats that open with their name, are tagged as MP3 is. */
  private static final Pattern OTHER_AFTER_TAG =
      signature("\\xFF[\\xF4-\\xF7\\xFC-\\xFF]|MAC |TTA1|wvpk|MPCK|MP\\+|tBaK|\\x0B\\x77");

  private static final List<Map.Entry<Pattern, Container>> THROUGH_FFMPEG =
      List.of(
          Map.entry(signature("....ftyp"), new Container("M4A or MP4", "mov")),
          Map.entry(signature("OggS"), new Container("Ogg", "ogg")),
          Map.entry(signature("\\x1A\\x45\\xDF\\xA3"), new Container("WebM", "matroska")),
          Map.entry(signature("caff"), new Container("CAF", "caf")),
          Map.entry(signature("#!AMR"), new Container("AMR", "amr")),
          Map.entry(signature("riff\\x2E\\x91"), new Container("Wave64", "w64")),
          Map.entry(signature("\\x30\\x26\\xB2\\x75"), new Container("WMA", "asf")),
          Map.entry(signature("RIFF....AVI "), new Container("AVI", "avi")),
          // Video may carry MP3, which must not be taken for an MP3 file cut in mid-frame.
          Map.entry(signature("(....)?G\\x40[\\x00\\x11]"), new Container("MTS", "mpegts")),
          Map.entry(signature("\\x00\\x00\\x01\\xBA"), new Container("MPEG", "mpeg")),
          Map.entry(signature("FLV\\x01"), new Container("FLV", "flv")),
          Map.entry(signature("\\xFF[\\xF0\\xF1\\xF8\\xF9]"), new Container("AAC", "aac")));

  /** ffmpeg's readers of sound, but for playlists and scripts, which would open other files. */
  static final Container ANY_OTHER =
      new Container(
          "audio",
          "aa,aac,ac3,act,adx,aea,aiff,amr,ape,apm,asf,ast,au,avi,avr,caf,codec2,dsf,dss,dts,dtshd,"
              + "dv,eac3,flac,flv,gxf,iff,ilbc,ircam,loas,matroska,mlp,mmf,mov,mp3,mpc,mpc8,mpeg,"
              + "mpegts,mxf,nistsphere,nsp,nsv,nut,nuv,ogg,oma,osq,paf,pvf,qcp,qoa,rka,rm,shn,sox,"
              + "spdif,swf,tak,truehd,tta,voc,vqf,w64,wav,wavarc,wsd,wtv,wv,wve,xwma");

  /** A smaller file with no known signature is too short to be a take, and not worth a process. */
  private static final int LEAST_BYTES_TO_PROBE = 8192;

  private FileFormats() {}

  static Decoder open(Path file, BufferedInputStream in) throws IOException {
    try {
      return bySignature(file, in);
    } catch (CompressedException e) {
      return throughFfmpeg(file, new Container(e.getMessage() + " audio", "wav,aiff"));
    }
  }

  /** A name such as /dev/stdin would mean another file in ffmpeg's process. */
  private static Decoder throughFfmpeg(Path file, Container container) throws IOException {
    return FfmpegDecoder.open(FfmpegDecoder.PROGRAM, file.toRealPath(), container);
  }

  private static Decoder bySignature(Path file, BufferedInputStream in) throws IOException {
    try {
      long tagBytes = skipId3Tags(in);
      long bytes = Files.size(file) - tagBytes;
      String start = start(in);
      if (WAV.matcher(start).lookingAt()) {
        boolean big = start.startsWith("RIFX");
        return WavHeader.open(
            in, bytes, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, Trailer.of(file));
      }
      if (AIFF.matcher(start).lookingAt()) {
        return AiffHeader.open(in, bytes, start.endsWith("C"), Trailer.of(file));
      }
      if (start.startsWith("fLaC")) {
        return new FlacDecoder(in);
      }
      for (Map.Entry<Pattern, Container> format : THROUGH_FFMPEG) {
        if (format.getKey().matcher(start).lookingAt()) {
          return throughFfmpeg(file, format.getValue());
        }
      }
      if (MP3.matcher(start).lookingAt()) {
        return new Mp3Decoder(in);
      }
      OptionalInt firstFrame = Mp3Frames.first(peek(in, Mp3Frames.SEARCH_BYTES));
      // Taggers may leave any amount of padding between their tag and the first block.
      if (firstFrame.isPresent() || (tagBytes > 0 && !OTHER_AFTER_TAG.matcher(start).lookingAt())) {
        in.skipNBytes(firstFrame.orElse(0));
        return new Mp3Decoder(in);
      }
      if (bytes >= LEAST_BYTES_TO_PROBE) {
        return throughFfmpeg(file, ANY_OTHER);
      }
      throw new AudioException(
          start.isEmpty()
              ? "the file is empty"
              : "this is not a WAV, AIFF, FLAC, MP3, M4A or Ogg recording");
    } catch (EOFException e) {
      throw new AudioException("the file is cut short before its audio begins", e);
    }
  }

  /** The next bytes, which are left to be read again. */
  static byte[] peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }

  /** Some taggers put ID3 tags in front of any format. A tag's size has seven bits to a byte. */
  private static long skipId3Tags(BufferedInputStream in) throws IOException {
    long skipped = 0;
    for (String header = start(in); header.startsWith("ID3"); header = start(in)) {
      if (header.length() < ID3_HEADER_BYTES) {
        throw new EOFException();
      }
      long size = header.substring(6, 10).chars().reduce(0, (sum, b) -> (sum << 7) | (b & 0x7F));
      in.skipNBytes(ID3_HEADER_BYTES + size);
      skipped += ID3_HEADER_BYTES + size;
    }
    return skipped;
  }

  private static String start(BufferedInputStream in) throws IOException {
    return new String(peek(in, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
  }

  private static Pattern signature(String bytes) {
    return Pattern.compile(bytes, Pattern.DOTALL);
  }
}
