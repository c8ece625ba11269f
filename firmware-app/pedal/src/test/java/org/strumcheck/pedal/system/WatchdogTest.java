package org.strumcheck.pedal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.base.Heartbeat;
import org.strumcheck.pedal.base.Problems;

@EnabledOnOs(OS.LINUX)
class WatchdogTest {
  interface Receiving extends NotifySocket.Libc {
    int bind(int socket, byte[] address, int size);

    int recv(int socket, byte[] buffer, com.sun.jna.NativeLong size, int flags);
  }

  private final Receiving libc = com.sun.jna.Native.load("c", Receiving.class);

  private String next(int socket) {
    byte[] buffer = new byte[64];
    int count = libc.recv(socket, buffer, new com.sun.jna.NativeLong(buffer.length), 0x40);
    return new String(buffer, 0, Math.max(count, 0), UTF_8);
  }

  @Test
  void vouchesForAnIdleLoopButNotForAStuckOrDeadOne(@TempDir Path folder) {
    Problems problems = new Problems();
    String path = folder.resolve("notify").toString();
    byte[] address = new NotifySocket(path, problems).address();
    int socket = libc.socket(NotifySocket.AF_UNIX, NotifySocket.SOCK_DGRAM, 0);
    assertThat(libc.bind(socket, address, address.length)).isZero();
    Heartbeat loop = new Heartbeat("analysis");
    try (Watchdog watchdog = new Watchdog(Map.of("NOTIFY_SOCKET", path), List.of(loop), problems)) {
      watchdog.ready();
      assertThat(next(socket)).isEqualTo("READY=1");
      watchdog.look();
      assertThat(next(socket)).isEqualTo("WATCHDOG=1");
      loop.during(
          () -> {
            watchdog.look();
            assertThat(next(socket)).isEqualTo("WATCHDOG=1");
            watchdog.look();
            assertThat(next(socket)).isEmpty();
          });
      watchdog.look();
      assertThat(next(socket)).isEqualTo("WATCHDOG=1");
      assertThatThrownBy(
              () ->
                  loop.during(
                      () -> {
                        throw new OutOfMemoryError();
                      }))
          .isInstanceOf(Error.class);
      watchdog.look();
      assertThat(next(socket)).isEmpty();
    }
    assertThat(next(socket)).isEqualTo("STOPPING=1");
    libc.close(socket);
  }
}
