package org.strumcheck.pedal.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strumcheck.pedal.RehearsalSettings;
import org.strumcheck.pedal.drill.changes.ChangesView;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.jam.JamView;
import org.strumcheck.pedal.drill.lead.LeadView;
import org.strumcheck.pedal.drill.lesson.LessonView;
import org.strumcheck.pedal.drill.song.ProgressionView;
import org.strumcheck.pedal.drill.strum.StrumView;
import org.strumcheck.pedal.drill.tuner.TunerView;

/** Words what the pedal asks of the player. */
record Exercise(RehearsalSettings settings) {

  String of(View view) {
    DrillView shown = view.content();
    if (shown instanceof ChordCheckView check) {
      String target = settings.text("target");
      return judged(
          "Chord check: " + check.name() + (target.equals(check.name()) ? "" : " as " + target));
    } else if (shown instanceof ProgressionView song) {
      ProgressionView.Time time = song.run().time();
      String pace = time == null ? "" : ", in time at " + time.tempo() + " bpm";
      return judged("Song: " + settings.text("progression") + pace);
    } else if (shown instanceof ChangesView changes) {
      return judged("One-minute changes: " + changes.first() + " and " + changes.second());
    } else if (shown instanceof LessonView intro) {
      return "Lesson " + intro.number() + ": " + intro.lesson().title();
    } else if (shown instanceof StrumView strum) {
      return "Strumming: "
          + settings.text("strum.pattern")
          + " at "
          + strum.tempo()
          + " bpm"
          + over("strum.chords");
    } else if (shown instanceof JamView jam) {
      return "Jam: " + jam.bars() + " bars at " + jam.tempo() + " bpm" + over("jam.chords");
    } else if (shown instanceof LeadView lead) {
      return lead.targetCents() == 0
          ? "Lead: clean notes"
          : "Lead: bends of " + lead.targetCents() + " cents";
    } else if (shown instanceof TunerView tuner) {
      return "Tuner: "
          + Stream.concat(
                  tuner.strings().stream(), Stream.of("with A4 at " + settings.text("a4") + " Hz"))
              .collect(Collectors.joining(" "));
    }
    return Character.toUpperCase(view.drill().charAt(0))
        + view.drill().substring(1).replace('-', ' ');
  }

  private String over(String key) {
    String chords = settings.text(key);
    return chords.isEmpty() ? "" : ", over " + chords;
  }

  private String judged(String exercise) {
    String capo = settings.text("capo");
    return exercise
        + " ("
        + (capo.equals("0") ? "" : "capo " + capo + ", ")
        + "strictness "
        + settings.text("strictness")
        + ")";
  }
}
