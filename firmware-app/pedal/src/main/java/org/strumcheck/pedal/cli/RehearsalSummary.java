package org.strumcheck.pedal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.strumcheck.pedal.Rehearsal;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.drill.framework.MenuView;
import org.strumcheck.pedal.store.Practice;

/** For a teacher: what was asked, a timeline of the verdicts, and what they add up to. */
final class RehearsalSummary implements Rehearsal.Audience {
  private final PrintWriter out;
  private final String file;
  private final Exercise exercise;
  private final MarkTotals totals = new MarkTotals();
  private final ShownMarks shownMarks = new ShownMarks(this::mark, this::list);
  private final RedSpells redSpells = new RedSpells();

  /** Held to the end, since a song's verdicts come some chords late. */
  private final List<Row> timeline = new ArrayList<>();

  private String asked = "";

  private record Row(double time, String text) {}

  RehearsalSummary(PrintWriter out, String file, Exercise exercise) {
    this.out = out;
    this.file = file;
    this.exercise = exercise;
  }

  @Override
  public void shown(Rehearsal.State state) {
    shownMarks.shown(state.time(), state.view().content());
    redSpells.shown(state.time(), state.view());
    String now = state.view().content() instanceof MenuView ? asked : exercise.of(state.view());
    if (!now.equals(asked)) {
      asked = now;
      timeline.add(new Row(state.time(), now));
    }
  }

  @Override
  public void practised(Practice practice) {
    if (practice instanceof Practice.Judged judged) {
      mark(Mark.of(judged));
    } else if (practice instanceof Practice.Timed timed) {
      totals.addTiming(timed.offsetMillis());
    }
  }

  private void mark(Mark mark) {
    totals.add(mark);
    redSpells.marked(mark);
    list(mark);
  }

  private void list(Mark mark) {
    String text =
        String.format(
            Locale.ROOT, "%-8s  %-7s  %s", mark.subject(), Words.of(mark.verdict()), mark.remark());
    timeline.add(new Row(mark.time(), text.stripTrailing()));
  }

  @Override
  public void ended(Rehearsal.Ending ending) {
    // Stopping the drill finishes its last bar.
    shownMarks.shown(ending.seconds(), ending.views().get(ending.views().size() - 1));
    shownMarks.ended(ending.seconds());
    for (RedSpells.Spell spell : redSpells.unaccounted()) {
      timeline.add(new Row(spell.time(), ("(red light)        " + spell.remark()).strip()));
    }
    out.println(file + ", " + TableReport.clock(ending.seconds()));
    timeline.sort(Comparator.comparingDouble(Row::time));
    timeline.forEach(
        row -> out.printf(Locale.ROOT, "%9s  %s%n", TableReport.clock(row.time()), row.text()));
    List<String> closing = new ArrayList<>(totals.lines());
    if (ending.played() == 0) {
      closing.add("No playing was heard");
    }
    ending.views().forEach(view -> closing.addAll(view.summary()));
    closing.forEach(line -> out.println("  " + line));
  }
}
