package org.strumcheck.lab.bench;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import org.strumcheck.pedal.audio.AudioFile;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.panel.Hardware;
import org.strumcheck.pedal.panel.oled.I2cDevice;
import picocli.CommandLine.Command;

/**
 * Plays modelled strums to a whole pedal in real time, and notes when its pins go high. A first
 * pass off line says which sample decides each answer. The two clocks are lined up by the quickest
 * answer of all, so the figures leave out that answer's own delay.
 */
@Command(
    name = "bench-latency",
    description = "Times from a deciding sample to its LED, also during an upload.")
public final class LatencyBench implements Callable<Integer> {
  private static final double INTERVAL = 0.5;
  private static final int WARM_UP_SECONDS = 10;
  private static final int PHASE_SECONDS = 30;

  /** A light this far from its sample belongs to another one. */
  private static final double UNRELATED = 0.07;

  private final List<Double> lit = new CopyOnWriteArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path wav = Takes.asWav(strums());
    List<Double> decisions = decisions(wav);
    Pedal.Options options =
        new Pedal.Options(
            Takes.scratchFolder(), "127.0.0.1", 0, InputChoice.parse(wav.toString()), new Pins());
    int uploads = 0;
    try (Pedal pedal = new Pedal(options)) {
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
    // The last light belongs to the last decision, and by then the JIT has done its work.
    double origin = lit.get(lit.size() - 1) - decisions.get(decisions.size() - 1);
    double quickest = StatUtils.min(delays(decisions, origin, WARM_UP_SECONDS, 2 * PHASE_SECONDS));
    report("playing", delays(decisions, origin + quickest, WARM_UP_SECONDS, PHASE_SECONDS));
    report(
        "playing during " + uploads + " uploads",
        delays(decisions, origin + quickest, WARM_UP_SECONDS + PHASE_SECONDS, PHASE_SECONDS));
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

  private double[] delays(List<Double> decisions, double origin, double from, double seconds) {
    return decisions.stream()
        .filter(time -> time >= from && time < from + seconds)
        .mapToDouble(
            time ->
                lit.stream()
                    .map(light -> light - origin - time)
                    .min(Comparator.comparingDouble(Math::abs))
                    .orElseThrow())
        .map(delay -> delay < -UNRELATED ? Double.POSITIVE_INFINITY : delay)
        .toArray();
  }

  private static void report(String phase, double[] delays) {
    double[] millis = Arrays.stream(delays).map(delay -> 1e3 * delay).toArray();
    System.out.printf(
        "%s: median %.1f ms, 99th percentile %.1f ms, n=%d%n",
        phase, StatUtils.percentile(millis, 50), StatUtils.percentile(millis, 99), millis.length);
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
