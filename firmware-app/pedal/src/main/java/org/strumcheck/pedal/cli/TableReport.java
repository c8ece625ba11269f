package org.strumcheck.pedal.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.base.Words;

/** For people: a table of strokes and notes for each file, and a line that sums it up. */
final class TableReport implements Report {
  private final PrintWriter out;
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Map<Mode, Double> modeSeconds = new EnumMap<>(Mode.class);
  private int strokes;
  private int notes;
  private boolean first = true;

  TableReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void begin(Job job) {
    strokes = 0;
    notes = 0;
    verdicts.clear();
    modeSeconds.clear();
    if (!first) {
      out.println();
    }
    first = false;
    int capo = job.settings().fretboard().capo().fret();
    out.println(
        job.name()
            + (job.target() == null ? "" : ", target " + job.target())
            + (capo == 0 ? "" : ", capo " + capo));
  }

  @Override
  public void add(Job job, Event event) {
    if (event instanceof Stroke stroke) {
      addStroke(job, stroke);
    } else if (event instanceof Note note) {
      notes++;
      out.printf(Locale.ROOT, "%9s  %-6s  %s%n", clock(note.time()), "note", NoteText.of(note));
    } else if (event instanceof DeadString) {
      notes++;
      out.printf(Locale.ROOT, "%9s  %-6s  %s%n", clock(event.time()), "note", "no pitch, dead");
    } else if (event instanceof ModeChunk chunk && chunk.mode() != Mode.SILENCE) {
      modeSeconds.merge(chunk.mode(), chunk.end() - chunk.time(), Double::sum);
    }
  }

  private void addStroke(Job job, Stroke stroke) {
    if (strokes++ == 0) {
      row("Time", "Stroke", "Notes", "Chord", "Frets", job.target() == null ? "" : "Verdict", "");
    }
    Judgement judgement = stroke.judgement();
    if (judgement != null) {
      verdicts.merge(judgement.verdict(), 1, Integer::sum);
    }
    row(
        clock(stroke.time()),
        Words.of(stroke.motion().direction()),
        stroke.sweep().noteCount(),
        Objects.toString(stroke.chord(), "-"),
        Objects.toString(stroke.frets(), "-"),
        judgement == null ? "" : Words.of(judgement.verdict()),
        remarks(stroke));
  }

  private static String remarks(Stroke stroke) {
    String sentence = stroke.judgement() == null ? "" : stroke.judgement().sentence();
    String techniques =
        stroke.techniques().stream().map(Words::of).collect(Collectors.joining(", "));
    return techniques.isEmpty() ? sentence : (sentence + " (" + techniques + ")").strip();
  }

  @Override
  public void end(double seconds) {
    String count = strokes == 0 ? "No strokes" : strokes == 1 ? "1 stroke" : strokes + " strokes";
    if (notes > 0) {
      count += " and " + notes + (notes == 1 ? " note" : " notes");
    }
    String tally =
        verdicts.entrySet().stream()
            .map(verdict -> verdict.getValue() + " " + Words.of(verdict.getKey()))
            .collect(Collectors.joining(", "));
    if (!modeSeconds.isEmpty()) {
      out.println(
          modeSeconds.entrySet().stream()
              .map(mode -> Words.of(mode.getKey()) + " for " + clock(mode.getValue()))
              .collect(Collectors.joining(", ", "  Played ", "")));
    }
    out.println("  " + count + " in " + clock(seconds) + (tally.isEmpty() ? "" : ": " + tally));
  }

  private void row(Object... cells) {
    String row = String.format(Locale.ROOT, "%9s  %-6s  %5s  %-8s  %-11s  %-7s  %s", cells);
    out.println(row.stripTrailing());
  }

  static String clock(double seconds) {
    long hundredths = Math.round(seconds * 100);
    return String.format(Locale.ROOT, "%d:%05.2f", hundredths / 6000, (hundredths % 6000) / 100.0);
  }
}
