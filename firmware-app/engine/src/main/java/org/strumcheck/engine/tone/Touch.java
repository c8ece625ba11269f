package org.strumcheck.engine.tone;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.net.Classifier;

/** The questions about touch that a classifier answers. {@code bin/lab train-touch} makes them. */
public enum Touch {
  NOTE(
      TouchFeatures.OF_NOTE,
      Technique.PALM_MUTE.name(),
      Technique.BUZZ.name(),
      Technique.SLAP.name()),
  STROKE(TouchFeatures.OF_STROKE, Technique.PALM_MUTE.name(), Technique.DEAD.name()),
  THUD(Thuds.FEATURES, Technique.DEAD.name()),
  BOWING(HeldFeatures.NAMES, Touch.SCRATCHY),
  PEDAL(HeldFeatures.NAMES, Technique.SUSTAIN_PEDAL.name());

  /** Every question's first label: there is nothing to remark on. */
  public static final String PLAIN = "PLAIN";

  public static final String SCRATCHY = "SCRATCHY";

  @SuppressWarnings("ImmutableEnumChecker") // Neither list can be changed.
  private final List<String> features;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> labels;

  Touch(List<String> features, String... remarks) {
    this.features = features;
    labels = Values.named(List.of(PLAIN), remarks);
  }

  public List<String> features() {
    return features;
  }

  public List<String> labels() {
    return labels;
  }

  public String file() {
    return name().toLowerCase(Locale.ROOT) + ".tsv";
  }

  /** The classifiers in the jar, read on first use. */
  public static Map<Touch, Classifier> shipped() {
    return Shipped.CLASSIFIERS;
  }

  private static final class Shipped {
    static final Map<Touch, Classifier> CLASSIFIERS =
        Stream.of(values())
            .collect(
                Collectors.toUnmodifiableMap(
                    touch -> touch,
                    touch ->
                        Classifier.shipped(Touch.class, touch.file()).fedWith(touch.features)));
  }
}
