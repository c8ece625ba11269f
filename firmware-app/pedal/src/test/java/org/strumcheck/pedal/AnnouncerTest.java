package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.pairing.Pairing;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.system.Shutdown;
import org.strumcheck.pedal.testing.Snapshots;
import org.strumcheck.pedal.update.Updater;

class AnnouncerTest {
  private double now;
  private final Problems problems = new Problems();
  private final Pairing pairing = new Pairing(() -> now);
  private final Announcer announcer = new Announcer(pairing, problems, () -> now);

  private static void check(String name, Notice notice) throws IOException {
    Snapshots.assertMatches("notice-" + name, notice.over(new Canvas().frame()));
  }

  @Test
  void aStrangerGetsOneLineAndOnlyWhileNoOnePlays() {
    announcer.used();
    pairing.ask("10.0.0.9");
    assertThat(announcer.current()).isNull();
    now += Announcer.IDLE_SECONDS + 1;
    assertThat(announcer.current().kind()).isEqualTo(Notice.Kind.BANNER);
    announcer.used();
    assertThat(announcer.current()).isNull();
  }

  @Test
  void theOwnerGetsLargeFiguresUntilTheyPlay() {
    announcer.invite();
    assertThat(announcer.current().title().replace(" ", ""))
        .isEqualTo(pairing.code().orElseThrow());
    now++;
    announcer.used();
    assertThat(announcer.current().kind()).isEqualTo(Notice.Kind.BANNER);
  }

  @Test
  void aProblemIsShownOnceAndBriefly() throws IOException {
    problems.report("history", "Your progress is not being saved. The disk is full");
    check("problem", announcer.current());
    now += Announcer.BRIEF_SECONDS;
    assertThat(announcer.current()).isNull();
  }

  @Test
  void noticesFitTheDisplay() throws IOException {
    Updater.Status idle = new Updater.Status(Updater.Stage.IDLE, "", "");
    check("banner", Notice.banner("Pairing code 408 913"));
    check("code", Announcer.largeCode("408 913"));
    check("goodbye", Maintenance.notice(Shutdown.Stage.HALTING, idle));
    check("unsaved", Maintenance.notice(Shutdown.Stage.HALTING_UNSAVED, idle));
    check(
        "update",
        Maintenance.notice(
            Shutdown.Stage.RUNNING, new Updater.Status(Updater.Stage.CONFIRM, "0.2.0", "")));
    check(
        "update-older",
        Maintenance.notice(
            Shutdown.Stage.RUNNING, new Updater.Status(Updater.Stage.CONFIRM, "0.1.0", "", true)));
  }
}
