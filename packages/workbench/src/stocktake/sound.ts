import type { ScanAnswer } from '@signatura/collection/internal';

export type Tone = 'ready' | 'warning' | 'error';

/** Each note's pitch in hertz, and its start and length in seconds. They differ in rhythm too. */
const NOTES: Readonly<Record<Tone, readonly (readonly [number, number, number])[]>> = {
  ready: [[1320, 0, 0.09]],
  warning: [
    [660, 0, 0.09],
    [660, 0.16, 0.09],
  ],
  error: [[220, 0, 0.5]],
};

let audio: AudioContext | undefined;

/** A book that is scanned twice needs nothing done. Any other fault needs it taken off the shelf. */
export function toneOf({ kind }: ScanAnswer): Tone {
  if (kind === 'found') return 'ready';
  return kind === 'scanned-twice' ? 'warning' : 'error';
}

function soundCard(): AudioContext {
  audio ??= new AudioContext();
  return audio;
}

/** Starting the sound card takes a while, so it is done before the first scan. */
export async function prepareSound(): Promise<void> {
  // This wakes the browser's sound service, for which `new AudioContext` would hold up the page.
  await navigator.mediaDevices?.enumerateDevices().catch(() => {});
  soundCard();
}

export function play(tone: Tone): void {
  const context = soundCard();
  if (context.state === 'suspended') context.resume();
  const volume = new GainNode(context, { gain: 0.15 });
  volume.connect(context.destination);
  for (const [frequency, start, length] of NOTES[tone]) {
    const note = new OscillatorNode(context, {
      frequency,
      type: tone === 'ready' ? 'sine' : 'square',
    });
    note.connect(volume);
    note.start(context.currentTime + start);
    note.stop(context.currentTime + start + length);
  }
}
