package org.strumcheck.pedal;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.pairing.Pairing;
import org.strumcheck.pedal.panel.screen.Notice;

/** Decides when the pairing code and new problems may take the display from the player. */
final class Announcer {
  /** Longer than a rest between takes. */
  static final double IDLE_SECONDS = 10;

  /** Time to read four lines. */
  static final double BRIEF_SECONDS = 6;

  /** A faulty display cannot show its fault, and the page's is no matter for the player. */
  private static final Set<String> UNSAID = Set.of("display", "live");

  private final Pairing pairing;
  private final Problems problems;
  private final DoubleSupplier clock;
  private final Set<String> said = new HashSet<>();
  private volatile double usedAt = Double.NEGATIVE_INFINITY;
  private volatile double invitedAt = Double.NEGATIVE_INFINITY;
  private @Nullable Notice brief;
  private double briefUntil;

  Announcer(Pairing pairing, Problems problems, DoubleSupplier clock) {
    this.pairing = pairing;
    this.problems = problems;
    this.clock = clock;
  }

  /** Someone has played or stomped. Any thread may call, and it takes no lock. */
  void used() {
    usedAt = clock.getAsDouble();
  }

  /** Shows the code in large figures, until someone plays or stomps. */
  void invite() {
    pairing.invite();
    invitedAt = clock.getAsDouble();
  }

  void sayBriefly(Notice notice) {
    brief = notice;
    briefUntil = clock.getAsDouble() + BRIEF_SECONDS;
  }

  @Nullable Notice current() {
    double now = clock.getAsDouble();
    if (now >= briefUntil) {
      brief = null;
    }
    if (brief == null) {
      sayNextProblem();
    }
    if (brief != null) {
      return brief;
    }
    String code =
        pairing.code().map(six -> six.substring(0, 3) + " " + six.substring(3)).orElse(null);
    if (code == null) {
      return null;
    }
    if (pairing.isInvited() && invitedAt >= usedAt) {
      return largeCode(code);
    }
    // All that a stranger can cause is this one line, and only while no one is playing.
    return pairing.isInvited() || now - usedAt > IDLE_SECONDS
        ? Notice.banner("Pairing code " + code)
        : null;
  }

  static Notice largeCode(String code) {
    return Notice.screen(code, "Open the pedal's page on your phone, and enter this code.");
  }

  private void sayNextProblem() {
    Map<String, String> current = problems.current();
    said.retainAll(current.keySet());
    for (Map.Entry<String, String> problem : current.entrySet()) {
      if (!UNSAID.contains(problem.getKey()) && said.add(problem.getKey())) {
        // The first sentence says what is wrong. The page has room for the rest.
        String gist = problem.getValue().replaceFirst("(?s)(\\. | \\(|: ).*", ".");
        sayBriefly(Notice.screen("PROBLEM", gist + " See the page."));
        return;
      }
    }
  }
}
