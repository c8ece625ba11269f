package org.strumcheck.pedal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.strumcheck.pedal.audio.live.PlayedSoundcard.RATE;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.PlayedSoundcard;
import org.strumcheck.pedal.panel.FakeHardware;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Wav;

/** The whole pedal, from a simulated interface to its lights and its page, while things fail. */
class FaultsTest {
  private static final String C = "x32010";
  private static final String AM = "x02210";
  private static final int GREEN_PIN = 17;
  private static final int MOST_LIVE_PAGES = 16;
  private static final String REQUEST = "GET /api/state HTTP/1.1\r\nHost: localhost\r\n\r\n";
  private static final String HALF_A_REQUEST =
      "PATCH /api/settings HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{";

  @TempDir Path folder;
  private final PlayedSoundcard card = new PlayedSoundcard();
  private final FakeHardware hardware = new FakeHardware();
  private Pedal pedal;
  private Api api;

  @BeforeEach
  void listenToInput2ForC() throws Exception {
    pedal =
        new Pedal(
            new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.AUTOMATIC, hardware),
            card::inputFor);
    api = new Api(pedal.address());
    api.set("target", C);
    api.set("channel", "2");
    api.awaitState("/input/channel", "2");
  }

  @AfterEach
  void stop() {
    pedal.close();
  }

  /** The attack comes after 0.2 s, and the strings are damped a second into the take. */
  private static float[] strum(String shape) {
    Strummer guitar = new Strummer(RATE, 7).level(0.1);
    guitar.strum(Shape.parse(shape), Direction.DOWN, Strummer.USUAL_GAP_SECONDS);
    return Wav.join(new float[RATE / 5], guitar.render(0.8), guitar.damp().render(0.3));
  }

  private static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(20)).atMost(Duration.ofMinutes(1)).until(condition);
  }

  @Test
  void aLouderProcessedInputIsNeverJudgedAndTheDryOneCanBeChosen() throws Exception {
    card.play(strum(C));
    api.awaitState("/view/clean", "1");

    api.set("channel", "loudest");
    api.awaitState("/input/channel", "1");
    card.play(strum(C));
    api.awaitState("/view/doubt", "clipping");
    assertThat(api.state("/view/judged")).isEqualTo("1");
  }

  @Test
  void anOverrunIsCountedAndIsNeverAWrongChord() throws Exception {
    for (int millis = 150; millis <= 450; millis += 30) {
      card.playLosing(strum(C), millis * RATE / 1000, (millis + 500) * RATE / 1000);
    }
    card.play(strum(AM));
    until(card::isPlayedOut);
    api.awaitState("/view/heard", "Am");

    int wrong =
        Integer.parseInt(api.state("/view/judged")) - Integer.parseInt(api.state("/view/clean"));
    assertThat(wrong).as("only the A minor").isEqualTo(1);
    assertThat(Long.parseLong(api.state("/input/lostSamples"))).isPositive();
  }

  @Test
  void aSongGoesOnWhileTheDisplayIsOutAndIsShownAgainAfterwards() throws Exception {
    api.set("progression", "C Am C G");
    api.set("drill", "progression");
    api.awaitState("/view/step", "1");
    card.play(strum(C));
    api.awaitState("/view/step", "2");

    hardware.oled.setConnected(false);
    until(() -> api.state("/problems/display").contains("does not answer"));
    card.play(strum(AM));
    until(() -> api.state("/view/step").equals("3") && hardware.highPins.contains(GREEN_PIN));

    hardware.oled.setConnected(true);
    until(() -> hardware.oled.glass().base64().equals(api.state("/panel/oled")));
    api.awaitState("/problems/display", "");
  }

  @Test
  void fiftyClientsLivelyAndStalledNeverHoldTheAudioThreadUp() throws Exception {
    // Loading classes takes locks, so that is got over with first.
    playCleanly(3, 3);
    String origin = "http://" + pedal.address().getAuthority();
    List<List<String>> lively = new ArrayList<>();
    List<WebSocket> phones = new ArrayList<>();
    List<Socket> stalled = new ArrayList<>();
    try {
      phones.add(api.live(new CopyOnWriteArrayList<>(), false, origin));
      while (phones.size() < MOST_LIVE_PAGES) {
        List<String> messages = new CopyOnWriteArrayList<>();
        phones.add(api.live(messages, true, origin));
        lively.add(messages);
      }
      while (phones.size() + stalled.size() < 50) {
        stalled.add(stalledAfter(HALF_A_REQUEST));
        stalled.add(stalledAfter(REQUEST.repeat(5)));
      }
      until(() -> lively.stream().noneMatch(List::isEmpty));
      int opened = card.timesOpened.get();
      long blocked = timesBlocked(card.reader());

      playCleanly(8, 11);

      assertThat(timesBlocked(card.reader())).as("waits for a lock").isEqualTo(blocked);
      assertThat(card.timesOpened).hasValue(opened);
      assertThat(api.state("/view/judged")).isEqualTo("11");
      for (List<String> messages : lively) {
        until(() -> messages.get(messages.size() - 1).contains("\"clean\":11"));
      }
      assertThat(stalled.get(1).getInputStream().readNBytes(12))
          .asString(US_ASCII)
          .isEqualTo("HTTP/1.1 200");
    } finally {
      phones.forEach(WebSocket::abort);
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  private void playCleanly(int strums, int inAll) {
    for (int i = 0; i < strums; i++) {
      card.play(strum(C));
    }
    api.awaitState("/view/clean", String.valueOf(inAll));
    until(card::isPlayedOut);
  }

  private Socket stalledAfter(String request) throws IOException {
    Socket socket = new Socket(pedal.address().getHost(), pedal.address().getPort());
    socket.getOutputStream().write(request.getBytes(US_ASCII));
    return socket;
  }

  private static long timesBlocked(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId()).getBlockedCount();
  }
}
