package org.strumcheck.pedal.audio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.InputStatus.State;
import org.strumcheck.pedal.testing.Wav;

class LiveInputTest {
  private final FakeSoundcard usb = new FakeSoundcard("Solo", "Scarlett Solo USB");
  private final FakeSoundcard builtIn = new FakeSoundcard("PCH", "HDA Intel PCH");
  private final AtomicInteger scans = new AtomicInteger();
  private final Sink sink = new Sink();
  private LiveInput input;

  @AfterEach
  void releasesEveryLine() {
    input.close();
    assertThat(usb.openLines).hasValue(0);
  }

  @Test
  void prefersUsbAndFindsTheOnlyFormatThatItAccepts() {
    start(InputChoice.AUTOMATIC, true, builtIn, usb);

    awaitListeningToUsb();
    assertThat(sink.calls).containsExactly("begin 44100");
    assertThat(sink.last).isEqualTo(FakeSoundcard.INPUT_1);
    assertThat(input.devices()).extracting(InputDevice::name).containsExactly("Solo", "PCH");
  }

  @Test
  void hearsTheChosenChannelThoughAnotherIsLouder() {
    start(InputChoice.device("scarlett").withChannel(2), true, builtIn, usb);

    until(() -> sink.last == FakeSoundcard.INPUT_2 && input.status().channel() == 2);
    input.choose(InputChoice.device("solo").withChannel(3));
    awaitMessage("Scarlett Solo USB has no input 3");
  }

  @Test
  void theDemoPlaysUntilAnInterfaceComesAndNotWhenItGoes() {
    usb.plugged = false;
    start(InputChoice.AUTOMATIC, true, usb);
    until(() -> input.status().demo());

    usb.plugged = true;
    awaitListeningToUsb();
    usb.plugged = false;
    awaitMessage("No audio interface");
    usb.plugged = true;
    awaitListeningToUsb();
    assertThat(sink.calls)
        .containsExactly("begin 48000", "end", "begin 44100", "end", "begin 44100");
  }

  @Test
  void anotherInputStandsInOnlyUntilTheUsbInterfaceReturns() {
    start(InputChoice.AUTOMATIC, false, builtIn, usb);
    awaitListeningToUsb();

    usb.plugged = false;
    until(() -> input.status().source().equals(builtIn.device().description()));
    usb.plugged = true;
    awaitListeningToUsb();
    assertThat(builtIn.openLines).hasValue(0);
  }

  @Test
  void piWaitsForAnInterfaceWithoutSpinning() {
    long started = System.nanoTime();
    start(InputChoice.AUTOMATIC, false);
    until(() -> scans.get() >= 4);

    assertThat(Duration.ofNanos(System.nanoTime() - started)).isGreaterThan(Duration.ofMillis(900));
    assertThat(input.status().state()).isEqualTo(State.WAITING);
    assertThat(sink.calls).isEmpty();
  }

  @Test
  void namesWhatItFoundInsteadOfTheChosenInterface() {
    start(InputChoice.device("Solo"), true, builtIn);

    awaitMessage("Waiting for \"Solo\" to be plugged in; found PCH");
  }

  @Test
  void waitsForBusyInterface() {
    usb.busy = true;
    start(InputChoice.AUTOMATIC, true, usb);

    awaitMessage("another program may be using it");
    usb.busy = false;
    awaitListeningToUsb();
  }

  @Test
  void anInterfaceThatWasBusyWhenFoundIsNamedAndWaitedFor() {
    usb.askedWhileBusy = true;
    start(InputChoice.AUTOMATIC, true, usb);

    awaitMessage("Scarlett Solo USB cannot be opened; another program may be using it");
    usb.askedWhileBusy = false;
    awaitListeningToUsb();
  }

  @Test
  void reportsSamplesLostInAnOverrun() {
    start(InputChoice.AUTOMATIC, true, usb);
    awaitListeningToUsb();
    assertThat(sink.lost).hasValue(0);

    usb.overrun.set(true);
    until(() -> input.status().lostSamples() > 0);
    assertThat(sink.lost).hasValue(input.status().lostSamples());
  }

  @Test
  void listensAgainAfterTheSinkFails() {
    sink.failOnce.set(true);
    start(InputChoice.AUTOMATIC, true, usb);

    awaitListeningToUsb();
    assertThat(sink.calls).containsExactly("begin 44100", "end", "begin 44100");
  }

  @Test
  void playsFileOnceInRealTimeAndCanThenSwitch(@TempDir Path folder) throws IOException {
    Path file = Wav.write(folder.resolve("take.wav"), new float[8000], 16_000);
    long started = System.nanoTime();
    start(InputChoice.parse(file.toString()), true);

    awaitMessage("take.wav has ended");
    assertThat(Duration.ofNanos(System.nanoTime() - started)).isGreaterThan(Duration.ofMillis(499));
    assertThat(sink.heard).hasValue(8000);
    input.choose(InputChoice.parse("gone.wav"));
    awaitMessage("gone.wav: there is no such file");
    input.choose(InputChoice.parse("demo"));
    until(() -> input.status().demo());
  }

  private void start(InputChoice choice, boolean demoWithoutInterface, FakeSoundcard... cards) {
    Soundcards plugged =
        new Soundcards(
            () -> {
              scans.incrementAndGet();
              return List.copyOf(Arrays.stream(cards).filter(c -> c.plugged).toList());
            });
    input = new LiveInput(sink, plugged, demoWithoutInterface);
    input.choose(choice);
  }

  private void awaitListeningToUsb() {
    until(() -> input.status().source().equals("Scarlett Solo USB"));
  }

  private void awaitMessage(String part) {
    until(() -> input.status().message().contains(part));
  }

  private static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofSeconds(30)).until(condition);
  }

  private static final class Sink implements AudioSink {
    final List<String> calls = new CopyOnWriteArrayList<>();
    final AtomicLong heard = new AtomicLong();
    final AtomicLong lost = new AtomicLong();
    final AtomicBoolean failOnce = new AtomicBoolean();
    volatile float last;

    @Override
    public void begin(int sampleRate) {
      calls.add("begin " + sampleRate);
    }

    @Override
    public void hear(float[] block, int offset, int count) {
      if (failOnce.getAndSet(false)) {
        throw new IllegalStateException("a fault made by this test");
      }
      heard.addAndGet(count);
      last = block[offset + count - 1];
    }

    @Override
    public void samplesLost(long count) {
      lost.addAndGet(count);
    }

    @Override
    public void end() {
      calls.add("end");
    }
  }
}
