// The sea's quiet sounds, made from noise: a deep swell, the crackle of shrimps, and the rush of a startled school.
import type { Frame } from '../render/frame.ts';
import { observe } from './observe.ts';

const LOOP_SECONDS = 7;

export class Speaker {
  isOn = false;
  private sound?: Sound;

  constructor() {
    observe(this, 'isOn');
  }

  setOn(isOn: boolean): void {
    this.isOn = isOn;
    if (!isOn) this.sound?.stop();
    this.sound = isOn ? (this.sound ?? new Sound()) : undefined;
  }

  update(frame: Frame): void {
    this.sound?.update(frame);
  }
}

class Sound {
  private readonly context = new AudioContext();
  private readonly rush: GainNode;
  private readonly onVisibility = (): void =>
    void (document.hidden ? this.context.suspend() : this.context.resume());

  constructor() {
    const { context } = this;
    const volume = new GainNode(context, { gain: 0 });
    volume.gain.setTargetAtTime(1, context.currentTime, 0.8);
    volume.connect(context.destination);
    const layer = (sample: () => number, filter: BiquadFilterOptions, gain: number): GainNode => {
      const buffer = context.createBuffer(2, LOOP_SECONDS * context.sampleRate, context.sampleRate);
      for (const channel of [0, 1])
        buffer.copyToChannel(Float32Array.from({ length: buffer.length }, sample), channel);
      const source = new AudioBufferSourceNode(context, { buffer, loop: true });
      const level = new GainNode(context, { gain });
      source.connect(new BiquadFilterNode(context, filter)).connect(level).connect(volume);
      source.start();
      return level;
    };
    const hiss = (): number => 2 * Math.random() - 1;
    const snap = (): number => (Math.random() < 18 / context.sampleRate ? hiss() : 0);
    const swell = layer(hiss, { type: 'lowpass', frequency: 170, Q: 0.4 }, 0.45);
    layer(snap, { type: 'bandpass', frequency: 3200, Q: 1.5 }, 0.3);
    this.rush = layer(hiss, { type: 'bandpass', frequency: 620, Q: 0.9 }, 0);
    const tide = new OscillatorNode(context, { frequency: 0.11 });
    tide.connect(new GainNode(context, { gain: 0.18 })).connect(swell.gain);
    tide.start();
    document.addEventListener('visibilitychange', this.onVisibility);
  }

  update({ schools }: Frame): void {
    const alarm = Math.max(...schools.map((school) => school.alarm));
    this.rush.gain.setTargetAtTime(
      0.012 + Math.min(0.3, 0.9 * Math.sqrt(alarm)),
      this.context.currentTime,
      0.12,
    );
  }

  stop(): void {
    document.removeEventListener('visibilitychange', this.onVisibility);
    void this.context.close();
  }
}
