package org.strumcheck.pedal.drill.lesson;

import java.util.HashMap;
import java.util.Map;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.course.Exercise;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.song.ProgressionCheck;
import org.strumcheck.pedal.drill.song.ProgressionView;
import org.strumcheck.pedal.song.Song;

/** A lesson's chords, followed round and round. Each arrival at one that gets a green counts. */
final class ChordsExercise extends Exercise {
  private final Map<String, Integer> clean = new HashMap<>();
  private int place = -1;
  private boolean counted;

  ChordsExercise(DrillContext pedal, Lesson lesson) {
    super(
        pedal,
        context ->
            ProgressionCheck.follow(
                context, Song.parse(lesson.chords()).withTitle(lesson.title())));
  }

  @Override
  protected void watch(DrillView shown) {
    ProgressionView view = (ProgressionView) shown;
    ChordCheckView playing = view.playing();
    if (view.run().ended()) {
      // A learner who rests after the last chord needs the first one's diagram, not a score.
      tap(Stomp.Foot.LEFT);
    } else if (playing != null) {
      counted &= view.run().at() == place;
      place = view.run().at();
      if (!counted && playing.verdict() == Verdict.CORRECT) {
        counted = true;
        clean.merge(playing.name(), 1, Integer::sum);
      }
    }
  }

  /**
   * No chord counts more than {@code most} times, so an easy one cannot stand in for a hard one.
   */
  int cleanChords(int most) {
    return clean.values().stream().mapToInt(times -> Math.min(times, most)).sum();
  }
}
