package org.strumcheck.pedal.audio.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.strumcheck.pedal.audio.AudioException;

/** Walks the chunks of a WAV or AIFF file: each is a name, a size, and a body of even length. */
final class Chunks {
  private static final int FILE_HEADER_BYTES = 12;
  private static final int HEADER_BYTES = 8;

  /** Real files have about a dozen chunks; this stops a walk through gigabytes of zeros. */
  private static final int MOST_CHUNKS = 1000;

  private final InputStream in;
  private final ByteOrder order;
  private long position = FILE_HEADER_BYTES;
  private long next = FILE_HEADER_BYTES;
  private long size;
  private int count;

  Chunks(InputStream in, ByteOrder order) throws IOException {
    this.in = in;
    this.order = order;
    in.skipNBytes(FILE_HEADER_BYTES);
  }

  /** Moves to the next chunk, and returns its name. */
  String next() throws IOException {
    if (count++ == MOST_CHUNKS) {
      throw new AudioException("it is damaged: its first " + MOST_CHUNKS + " chunks hold no audio");
    }
    in.skipNBytes(next - position);
    position = next;
    ByteBuffer header = take(HEADER_BYTES);
    size = Integer.toUnsignedLong(header.getInt(4));
    next = position + size + size % 2;
    return name(header, 0);
  }

  /** The size that the current chunk claims. */
  long size() {
    return size;
  }

  /** How many bytes of the file have been read. */
  long position() {
    return position;
  }

  /** The current chunk's body, or only its start if it is longer. */
  ByteBuffer body(int mostBytes) throws IOException {
    return take((int) Math.min(size, mostBytes));
  }

  ByteBuffer take(int bytes) throws IOException {
    byte[] taken = in.readNBytes(bytes);
    if (taken.length < bytes) {
      throw new EOFException();
    }
    position += bytes;
    return ByteBuffer.wrap(taken).order(order);
  }

  static String name(ByteBuffer bytes, int offset) {
    byte[] name = new byte[4];
    bytes.get(offset, name);
    return new String(name, StandardCharsets.ISO_8859_1);
  }
}
