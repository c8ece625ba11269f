package org.strumcheck.pedal.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** A Java Sound mixer that can record. */
final class JavaSoundcard implements Soundcard {
  /** ALSA's card id, then the card number, which changes from plug to plug, and the device. */
  private static final Pattern ALSA_NAME = Pattern.compile("(.*) \\[plughw:\\d+,(\\d+).*]");

  private final Mixer mixer;

  private JavaSoundcard(Mixer mixer) {
    this.mixer = mixer;
  }

  static List<Soundcard> scan() {
    List<Soundcard> cards = new ArrayList<>();
    for (Mixer.Info info : AudioSystem.getMixerInfo()) {
      try {
        cards.add(new JavaSoundcard(AudioSystem.getMixer(info)));
      } catch (IllegalArgumentException e) {
        // It was unplugged a moment after being listed.
      }
    }
    cards.removeIf(card -> card.formats().isEmpty());
    return cards;
  }

  static InputDevice describe(String mixerName, String mixerDescription) {
    if (mixerName.endsWith("[default]")) {
      return new InputDevice(SYSTEM_DEFAULT, "System input");
    }
    Matcher alsa = ALSA_NAME.matcher(mixerName);
    if (!alsa.matches()) {
      return new InputDevice(mixerName, mixerName);
    }
    String name = alsa.group(1) + (alsa.group(2).equals("0") ? "" : "," + alsa.group(2));
    List<String> parts =
        Arrays.asList(mixerDescription.replaceFirst("^Direct Audio Device: ", "").split(", ", -1));
    boolean saysUsbLater = mixerDescription.contains("USB") && !parts.get(0).contains("USB");
    return new InputDevice(name, parts.get(0) + (saysUsbLater ? " (USB)" : ""));
  }

  @Override
  public InputDevice device() {
    return describe(mixer.getMixerInfo().getName(), mixer.getMixerInfo().getDescription());
  }

  @Override
  public List<AudioFormat> formats() {
    return Arrays.stream(mixer.getTargetLineInfo(new Line.Info(TargetDataLine.class)))
        .flatMap(line -> Arrays.stream(((DataLine.Info) line).getFormats()))
        .toList();
  }

  @Override
  public Capture start(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    TargetDataLine line =
        (TargetDataLine) mixer.getLine(new DataLine.Info(TargetDataLine.class, format));
    line.open(format, bufferBytes);
    line.start();
    return new RunningLine(line);
  }

  @Override
  public Playback play(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    SourceDataLine line =
        (SourceDataLine) mixer.getLine(new DataLine.Info(SourceDataLine.class, format));
    line.open(format, bufferBytes);
    line.start();
    return new PlayingLine(line);
  }

  private record PlayingLine(SourceDataLine line) implements Playback {
    @Override
    public int bufferSize() {
      return line.getBufferSize();
    }

    @Override
    public int available() {
      return line.available();
    }

    @Override
    public int write(byte[] bytes, int count) {
      return line.write(bytes, 0, count);
    }

    @Override
    public void close() {
      line.close();
    }
  }

  private record RunningLine(TargetDataLine line) implements Capture {
    @Override
    public int bufferSize() {
      return line.getBufferSize();
    }

    @Override
    public int available() {
      return line.available();
    }

    @Override
    public int read(byte[] bytes, int count) {
      return line.read(bytes, 0, count);
    }

    @Override
    public void close() {
      line.close();
    }
  }
}
