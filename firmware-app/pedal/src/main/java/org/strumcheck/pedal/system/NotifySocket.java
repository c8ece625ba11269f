package org.strumcheck.pedal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.strumcheck.pedal.base.Problems;

/** systemd's notification socket. It takes Unix datagrams, which Java cannot send by itself. */
record NotifySocket(String path, Problems problems) implements Consumer<String> {
  private static final String PART = "systemd";

  // Linux's values on ARM and x86.
  static final short AF_UNIX = 1;
  static final int SOCK_DGRAM = 2;
  private static final int MSG_DONTWAIT = 0x40;

  interface Libc extends Library {
    Libc CALLS = Native.load("c", Libc.class);

    int socket(int domain, int type, int protocol) throws LastErrorException;

    NativeLong sendto(int socket, byte[] data, NativeLong size, int flags, byte[] to, int toSize)
        throws LastErrorException;

    int close(int socket);
  }

  @Override
  public void accept(String message) {
    byte[] data = message.getBytes(UTF_8);
    byte[] to = address();
    try {
      int socket = Libc.CALLS.socket(AF_UNIX, SOCK_DGRAM, 0);
      try {
        Libc.CALLS.sendto(socket, data, new NativeLong(data.length), MSG_DONTWAIT, to, to.length);
      } finally {
        Libc.CALLS.close(socket);
      }
      problems.clear(PART);
    } catch (LastErrorException | LinkageError e) {
      problems.report(PART, "systemd cannot be told that the pedal runs: " + Problems.causeOf(e));
    }
  }

  /** A {@code sockaddr_un}. A leading @ stands for the zero byte of an abstract name. */
  byte[] address() {
    byte[] name = path.replaceFirst("^@", "\0").getBytes(UTF_8);
    return ByteBuffer.allocate(Short.BYTES + name.length)
        .order(ByteOrder.nativeOrder())
        .putShort(AF_UNIX)
        .put(name)
        .array();
  }
}
