package org.strumcheck.lab.bench;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.Pedal;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.live.LiveInput;
import org.strumcheck.pedal.panel.Hardware;
import org.strumcheck.pedal.panel.oled.I2cDevice;
import picocli.CommandLine.Command;

/**
 * Plays modelled strums to a whole pedal in real time, and notes when its pins go high. A first
 * pass off line says which sample decides each answer. Each block is timed as it enters the pedal,
 * and a sample is taken to have arrived as early as the most punctual block allows.
 */
@Command(
    name = "bench-latency",
    description = "Times from a deciding sample to its LED, also during an upload.")
public final class LatencyBench implements Callable<Integer> {
  private static final double INTERVAL = 0.5;
  private static final int WARM_UP_SECONDS = 10;
  private static final int PHASE_SECONDS = 30;

  private final List<Double> lit = new CopyOnWriteArrayList<>();

  /** When the first sample arrived. */
  private volatile double origin = Double.POSITIVE_INFINITY;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path wav = Takes.asWav(strums());
    List<Double> decisions = decisions(wav);
    Pedal.Options options =
        new Pedal.Options(
            Takes.scratchFolder(), "127.0.0.1", 0, InputChoice.parse(wav.toString()), new Pins());
    int uploads = 0;
    try (Pedal pedal = new Pedal(options, sink -> new LiveInput(new Timed(sink)))) {
      Thread.sleep(1000L * (WARM_UP_SECONDS + PHASE_SECONDS));
      HttpClient phone = HttpClient.newHttpClient();
      HttpRequest upload =
          HttpRequest.newBuilder(pedal.address().resolve("/api/recording?target=C"))
              .POST(HttpRequest.BodyPublishers.ofFile(wav))
              .build();
      for (int second = 0; second < PHASE_SECONDS; second++) {
        uploads +=
            phone.send(upload, HttpResponse.BodyHandlers.discarding()).statusCode() == 202 ? 1 : 0;
        Thread.sleep(1000);
      }
    }
    report("playing", delays(decisions, WARM_UP_SECONDS));
    report(
        "playing during " + uploads + " uploads",
        delays(decisions, WARM_UP_SECONDS + PHASE_SECONDS));
    return 0;
  }

  /** Right and wrong, down and up by turns, so that every answer lights another LED. */
  private static float[] strums() {
    int each = (int) (INTERVAL * Takes.RATE);
    float[] audio = new float[(WARM_UP_SECONDS + 2 * PHASE_SECONDS - 1) * Takes.RATE];
    Strummer guitar = new Strummer(Takes.RATE, 1);
    for (int i = 2; (i + 1) * each <= audio.length; i++) {
      boolean even = i % 2 == 0;
      guitar
          .strum(
              Shape.parse(even ? "x32010" : "x24432"), even ? Direction.DOWN : Direction.UP, 0.008)
          .render(audio, i * each, each);
    }
    return audio;
  }

  private static List<Double> decisions(Path wav) throws IOException {
    List<Double> times = new ArrayList<>();
    float[] audio = AudioFile.readAll(wav).samples();
    new Listener(
            Takes.RATE,
            ListenerSettings.DEFAULTS,
            event -> {
              if (event instanceof Stroke stroke) {
                times.addAll(List.of(stroke.motion().decidedAt(), stroke.decidedAt()));
              }
            })
        .hear(audio, 0, audio.length);
    return times;
  }

  private double[] delays(List<Double> decisions, double from) {
    return decisions.stream()
        .filter(time -> time >= from && time < from + PHASE_SECONDS)
        .mapToDouble(
            time ->
                lit.stream()
                    .mapToDouble(light -> light - origin - time)
                    .filter(delay -> delay >= 0)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  private static void report(String phase, double[] delays) {
    double[] millis = Arrays.stream(delays).map(delay -> 1e3 * delay).toArray();
    System.out.printf(
        "%s: median %.1f ms, 99th percentile %.1f ms, n=%d%n",
        phase, StatUtils.percentile(millis, 50), StatUtils.percentile(millis, 99), millis.length);
  }

  private final class Timed implements AudioSink {
    private final AudioSink pedal;
    private long samples;

    Timed(AudioSink pedal) {
      this.pedal = pedal;
    }

    @Override
    public void begin(int sampleRate) {
      pedal.begin(sampleRate);
      samples = 0;
      origin = Double.POSITIVE_INFINITY;
    }

    @Override
    public void hear(float[] block, int offset, int count) {
      samples += count;
      origin = Math.min(origin, System.nanoTime() / 1e9 - (double) samples / Takes.RATE);
      pedal.hear(block, offset, count);
    }

    @Override
    public void samplesLost(long count) {
      samples += count;
      pedal.samplesLost(count);
    }

    @Override
    public void end() {
      pedal.end();
    }
  }

  /** A header with LEDs that are watched, switches that nobody presses, and no display. */
  private final class Pins implements Hardware, Hardware.Gpio {
    @Override
    public Gpio openGpio() {
      return this;
    }

    @Override
    public I2cDevice openI2c(int bus, int address) throws IOException {
      throw new IOException("the benchmark has no display");
    }

    @Override
    public Consumer<Boolean> output(int pin) {
      boolean[] was = {false};
      return high -> {
        if (high && !was[0]) {
          lit.add(System.nanoTime() / 1e9);
        }
        was[0] = high;
      };
    }

    @Override
    public BooleanSupplier input(int pin) {
      return () -> true;
    }

    @Override
    public void close() {}
  }
}
