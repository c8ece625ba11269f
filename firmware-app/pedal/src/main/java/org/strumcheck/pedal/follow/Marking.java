package org.strumcheck.pedal.follow;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.chord.Teacher;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Shape;

/** What to make of a stroke in a song, where one stroke is weak evidence. */
final class Marking {
  private final Strictness strictness;
  private @Nullable Position lastPosition;
  private String lastSentence = "";

  Marking(Strictness strictness) {
    this.strictness = strictness;
  }

  /**
   * What is known of one stroke.
   *
   * @param coloured whether it is the written chord with more or less colour
   * @param passing whether it may be open strings in a change
   * @param inRhythm whether it is one of a run of strokes, and not placed by itself
   */
  record Context(Position position, boolean coloured, boolean passing, boolean inRhythm) {}

  /** Takes the stroke's judgement against the written chord, and returns what to show. */
  Judgement mark(Judgement judged, Context stroke) {
    boolean stayed = stroke.position.equals(lastPosition);
    boolean again = stayed && judged.sentence().equals(lastSentence);
    Judgement marked =
        switch (judged.verdict()) {
          case WRONG -> ofWrong(judged, stroke, again);
          case FLAWED -> ofFlawed(judged, stroke, stayed, again);
          case CORRECT, UNSURE -> judged;
        };
    lastPosition = stroke.position;
    lastSentence = judged.sentence();
    return marked;
  }

  private Judgement ofWrong(Judgement judged, Context stroke, boolean again) {
    if (!stroke.position.held()) {
      return judged;
    }
    if (stroke.coloured && strictness != Strictness.STRICT) {
      return judged.target() instanceof Shape ? flawed(judged) : passed(judged);
    }
    // Fingers brush past wrong notes in quick strumming. One that stays is a misplaced finger.
    return stroke.passing || (stroke.inRhythm && !again) ? unsure(judged) : judged;
  }

  private Judgement ofFlawed(Judgement judged, Context stroke, boolean stayed, boolean again) {
    if (!stroke.position.held()) {
      return unsure(judged);
    }
    if (strictness != Strictness.TEACHER) {
      return judged;
    }
    // A quick stroke skips strings, and a partial one need not spell the chord again.
    boolean excused =
        Teacher.hasDeadString(judged) ? stroke.inRhythm && !again : stayed || stroke.inRhythm;
    return excused ? passed(judged) : judged;
  }

  private static Judgement passed(Judgement judged) {
    return Verdicts.correct(judged.target(), null);
  }

  /** An exact shape is asked for where the colour matters. */
  private static Judgement flawed(Judgement judged) {
    return Verdicts.faulty(
        judged.target(), Verdict.FLAWED, judged.meant(), judged.faults(), judged.sentence());
  }

  private static Judgement unsure(Judgement judged) {
    return Verdicts.unsure(judged.target(), Doubt.UNCLEAR);
  }
}
