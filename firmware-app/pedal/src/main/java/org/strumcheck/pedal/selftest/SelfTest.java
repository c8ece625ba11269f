package org.strumcheck.pedal.selftest;

import static org.strumcheck.pedal.selftest.Finding.Grade.FAIL;
import static org.strumcheck.pedal.selftest.Finding.Grade.WARN;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.audio.live.LiveInput;
import org.strumcheck.pedal.audio.live.LiveOutput;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.system.Health;

/** Checks all that a builder can get wrong. It takes some seconds, and the pedal plays on. */
public record SelfTest(
    LiveInput input,
    LiveOutput output,
    Health health,
    Path data,
    Supplier<List<Finding>> fittings) {
  private static final int LISTENING_SECONDS = 5;

  /**
   * The results.
   *
   * @param text the same, to attach to a bug. It holds no password, token or network's name
   */
  public record Report(List<Finding> findings, boolean failed, String text) {}

  /** One caller at a time. */
  public Report run() throws InterruptedException {
    List<Finding> findings = new ArrayList<>(inputFindings());
    findings.add(outputFinding(output.probe()));
    findings.addAll(fittings.get());
    health.look();
    Health.Report computer = health.report();
    findings.add(ComputerChecks.board(computer.model()));
    findings.addAll(ComputerChecks.of(computer, data));
    findings.add(SpeedCheck.measure());
    String heading =
        String.join(
            ", ",
            "Strumcheck " + computer.version(),
            "Java " + computer.java(),
            computer.system(),
            computer.cores() + " cores");
    return new Report(
        findings,
        findings.stream().anyMatch(finding -> finding.grade() == FAIL),
        findings.stream()
            .map(Finding::text)
            .collect(Collectors.joining("\n", heading + "\n\n", "\n")));
  }

  private List<Finding> inputFindings() throws InterruptedException {
    InputStatus before = input.status();
    boolean live = before.state() == InputStatus.State.LISTENING && !before.demo();
    Optional<float[]> sound = live ? input.record(LISTENING_SECONDS) : Optional.empty();
    InputStatus after = input.status();
    if (sound.isEmpty()) {
      return List.of(new Finding("Input", FAIL, after.message(), adviceOnMissingInput(after)));
    }
    long lost = after.lostSamples() - before.lostSamples();
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.pass(
                "Input",
                before.source()
                    + ", "
                    + before.sampleRate()
                    + " Hz, channel "
                    + after.channel()
                    + " of "
                    + before.channels()
                    + ", "
                    + lost
                    + " samples lost")
            .unless(
                lost > 0, FAIL, "Stop other programs, and check the supply and the speed below."));
    findings.addAll(SoundChecks.of(sound.get(), before.sampleRate()));
    return findings;
  }

  private static String adviceOnMissingInput(InputStatus status) {
    if (status.state() == InputStatus.State.ENDED) {
      return "Choose the input auto, or a recording of over " + LISTENING_SECONDS + " seconds.";
    }
    return "Plug in a USB interface and choose the input auto. Close other audio programs; if a pedal"
        + " holds the interface, test through it with doctor --port 80.";
  }

  static Finding outputFinding(OptionalDouble granted) {
    if (granted.isEmpty()) {
      return new Finding(
          "Output",
          WARN,
          "None opens",
          "The click and the jam need an interface with an output that no other program holds.");
    }
    long millis = Math.round(1000 * granted.getAsDouble());
    long wanted = Math.round(1000 * Duplex.BUFFER_SECONDS);
    return Finding.pass(
            "Output", "Asked for a buffer of " + wanted + " ms, and was granted " + millis)
        .unless(
            millis < wanted / 2,
            WARN,
            "The click may stutter. Choose the interface itself, not the system's input.");
  }
}
