package org.strumcheck.engine.note;

import java.util.List;
import org.strumcheck.engine.net.Classifier;

/** Says whether an onset began a note at a pitch. {@code bin/lab train-notes} makes ours. */
@FunctionalInterface
public interface StrikeJudge {
  String FILE = "strikes.tsv";
  String NOTE = "note";
  List<String> LABELS = List.of("other", NOTE);
  List<String> CLUES = Clues.NAMES;

  /**
   * The chance that it did. The position and the pitch are for the lab, which looks the answer up.
   * The {@link #CLUES} are overwritten after the call.
   */
  double chance(long position, double midi, double[] clues);

  static StrikeJudge by(Classifier classifier) {
    classifier.fedWith(CLUES);
    return (position, midi, clues) -> classifier.chance(NOTE, clues);
  }
}
