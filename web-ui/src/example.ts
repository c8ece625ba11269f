import { call, send } from "./api";

let speaker: AudioContext | undefined;
let sounding: AudioBufferSourceNode | undefined;

/** Call it from a tap: a browser lets nothing else start a sound. */
export async function hearOnPhone(): Promise<void> {
  // Safari would otherwise obey the phone's silent switch.
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) {
    audioSession.type = "playback";
  }
  speaker ??= new AudioContext();
  const awake = speaker.resume();
  const wav = await (await send("GET", "example.wav", null)).arrayBuffer();
  const buffer = await speaker.decodeAudioData(wav);
  await awake;
  // The pedal must have stopped judging before the phone makes a sound.
  await call("POST", "drill/hear", { on: "phone" });
  silencePhone();
  sounding = new AudioBufferSourceNode(speaker, { buffer });
  sounding.connect(speaker.destination);
  sounding.start();
}

export function silencePhone(): void {
  sounding?.stop();
  sounding = undefined;
}
