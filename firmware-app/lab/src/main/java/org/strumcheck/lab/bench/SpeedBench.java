package org.strumcheck.lab.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.StatUtils;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times are processor times, so that other work on the machine matters less. */
@Command(
    name = "bench-speed",
    description = "Times the whole Listener on real strumming, beside aubio.")
public final class SpeedBench implements Callable<Integer> {
  private static final int BLOCK = Takes.RATE / 200;
  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 5;
  private static final int PROCESS_MINUTES = 20;
  private static final int NOT_INSTALLED = 127;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path corpus = Path.of("");

  @Option(names = "--hours", description = "Go on for this many hours of audio, reporting each.")
  private int hours;

  @Override
  public Integer call() throws IOException, InterruptedException {
    float[] audio = Takes.strumming(corpus);
    double seconds = (double) audio.length / Takes.RATE;
    Listener listener = new Listener(Takes.RATE, ListenerSettings.DEFAULTS, event -> {});
    listener.setTarget(Target.parse("C"));
    listener.sendPitchReadings(true);
    List<Double> times = new ArrayList<>();
    long allocated = 0;
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      allocated = THREADS.getCurrentThreadAllocatedBytes();
      times.add(play(listener, audio));
      allocated = THREADS.getCurrentThreadAllocatedBytes() - allocated;
    }
    double median = times.stream().skip(WARM_UP_ROUNDS).sorted().toList().get(ROUNDS / 2);
    System.out.printf("Listener: %.0f times real time%n", seconds / median);
    System.out.printf("  allocates %.0f kB a second while strumming%n", allocated / seconds / 1e3);
    System.out.printf(
        "  the slowest 5 ms block in 1,000 takes %.2f ms%n", slowBlockMillis(listener, audio));
    reportAllocationAtRest(listener);

    compareProcesses(audio, median / audio.length);
    for (int hour = 1; hour <= hours; hour++) {
      double time = 0;
      int rounds = (int) Math.round(3600 / seconds);
      for (int round = 0; round < rounds; round++) {
        time += play(listener, audio);
      }
      ManagementFactory.getMemoryMXBean().gc();
      // As the collection left it: the current figure includes this thread's next buffer.
      long heap =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .mapToLong(pool -> pool.getCollectionUsage().getUsed())
              .sum();
      System.out.printf("hour %d: %.1f s, %.2f MB of heap in use%n", hour, time, heap / 1e6);
    }
    return 0;
  }

  /** What a user waits for: start-up and the JIT's work are included, all on one core. */
  private static void compareProcesses(float[] audio, double warmSecondsASample)
      throws IOException, InterruptedException {
    float[] repeated = new float[PROCESS_MINUTES * 60 * Takes.RATE];
    for (int at = 0; at < repeated.length; at += audio.length) {
      System.arraycopy(audio, 0, repeated, at, Math.min(audio.length, repeated.length - at));
    }
    String wav = Takes.asWav(repeated).toString();
    String launcher =
        Path.of(System.getProperty("strumcheck.root", "."), "bin", "strumcheck").toString();
    timed(launcher, "--version"); // It may have to build first.
    double own = timed("taskset", "-c", "0", launcher, "analyze", "--json", "--target", "C", wav);
    double aubio = timed("aubioonset", wav) + timed("aubiopitch", "-p", "yinfft", wav);
    System.out.printf("analyze, %d minutes on one core: %.1f s%n", PROCESS_MINUTES, own);
    System.out.println(
        Double.isNaN(aubio)
            ? "aubio: not installed (Debian's aubio-tools)"
            : "aubio, onsets and yinfft: %.1f s. The whole process takes %.2f times that, and the warm Listener %.2f"
                .formatted(aubio, own / aubio, warmSecondsASample * repeated.length / aubio));
  }

  private static double slowBlockMillis(Listener listener, float[] audio) {
    double[] millis = new double[audio.length / BLOCK];
    for (int block = 0; block < millis.length; block++) {
      long began = THREADS.getCurrentThreadCpuTime();
      listener.hear(audio, block * BLOCK, BLOCK);
      millis[block] = (THREADS.getCurrentThreadCpuTime() - began) / 1e6;
    }
    return StatUtils.percentile(millis, 99.9);
  }

  private static void reportAllocationAtRest(Listener listener) {
    float[] silence = new float[10 * Takes.RATE];
    play(listener, silence);
    long before = THREADS.getCurrentThreadAllocatedBytes();
    play(listener, silence);
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    System.out.printf("  allocates %d bytes a second between strokes%n", bytes / 10);
  }

  private static double play(Listener listener, float[] audio) {
    long began = THREADS.getCurrentThreadCpuTime();
    for (int at = 0; at + BLOCK <= audio.length; at += BLOCK) {
      listener.hear(audio, at, BLOCK);
    }
    return (THREADS.getCurrentThreadCpuTime() - began) / 1e9;
  }

  /** A program's user and system time; not a number if it is not installed. */
  private static double timed(String... command) throws IOException, InterruptedException {
    List<String> line =
        new ArrayList<>(
            List.of("bash", "-c", "LC_ALL=C TIMEFORMAT='%U %S'; time \"$@\" &>/dev/null", "bash"));
    line.addAll(List.of(command));
    Process process = new ProcessBuilder(line).start();
    String[] times =
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .split(" ", -1);
    int status = process.waitFor();
    if (status != 0 && status != NOT_INSTALLED) {
      throw new IOException(command[0] + " ended with status " + status);
    }
    return status == 0 ? Double.parseDouble(times[0]) + Double.parseDouble(times[1]) : Double.NaN;
  }
}
