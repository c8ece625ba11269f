package org.strumcheck.lab.note;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.engine.net.Models;
import org.strumcheck.engine.note.StrikeJudge;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.learn.ClassifierTrainer;
import org.strumcheck.lab.learn.ClassifierTrainer.Labelled;
import org.strumcheck.lab.scene.Solos;
import org.strumcheck.lab.scene.Solos.Solo;

/**
 * Examples for the {@link StrikeJudge}: every pitch that the listener weighs in scenes whose notes
 * are known. Each keeps its origin, so that any take or instrument can be left out.
 */
public final class StrikeLessons {
  private static final int CUTS_A_TAKE = 40;
  private static final int LINES_AN_INSTRUMENT = 20;
  private static final int STRUMMED = 160;
  private static final int PLAYINGS_A_NOISE = 5;
  private static final ClassifierTrainer TRAINER =
      new ClassifierTrainer(32, 1_000_000, 0.3, 3e-4, 1);

  private record Lesson(String origin, Labelled example) {}

  private final List<Lesson> lessons = new ArrayList<>();
  private final Models models;

  /** The onsets, and some of the clues, come from these networks. */
  public StrikeLessons(Corpus corpus, Models models) {
    this.models = models;
    Solos solos = new Solos(corpus, 1);
    solos.real(CUTS_A_TAKE).forEach(this::hear);
    solos.made(LINES_AN_INSTRUMENT).forEach(this::hear);
    solos.strummed(STRUMMED).forEach(this::hear);
    solos.noisy(PLAYINGS_A_NOISE).forEach(this::hear);
  }

  /** From the scenes of some origins: a take's file, or an instrument. */
  public Classifier teach(Predicate<String> origins) {
    List<Labelled> examples =
        lessons.stream().filter(l -> origins.test(l.origin)).map(Lesson::example).toList();
    return TRAINER.train(StrikeJudge.CLUES, StrikeJudge.LABELS, examples);
  }

  /** The listener is told the truth, so that each onset finds the right note sounding. */
  private void hear(Solo solo) {
    ListenerSettings settings = ListenerSettings.DEFAULTS.withInstrument(solo.instrument());
    Listener listener = new Listener(Analysis.RATE, settings, models, event -> {});
    AnswerKey key = new AnswerKey(solo.scene());
    listener.judgeStrikesWith(
        (position, midi, clues) -> {
          boolean note = key.claims(Analysis.seconds(position), midi);
          String label = StrikeJudge.LABELS.get(note ? 1 : 0);
          lessons.add(new Lesson(solo.origin(), new Labelled(clues.clone(), label, 1)));
          return note ? 1 : 0;
        });
    listener.hear(solo.scene().audio(), 0, solo.scene().audio().length);
    listener.finish();
  }
}
