// The sea's quiet sounds, made from noise and oscillators. `mixOf` says how loud each is.
import type { Frame } from '../render/frame.ts';
import { observe } from './observe.ts';
import { type Listener, type Mix, mixOf } from './sound-mix.ts';

const LOOP_SECONDS = 7;
/** In seconds: how quickly a voice follows the mix. */
const LAG = 0.12;

interface Voice {
  readonly level: GainNode;
  readonly side: StereoPannerNode;
}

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

  update(frame: Frame, listener: Listener): void {
    this.sound?.play(mixOf(frame, listener));
  }
}

class Sound {
  private readonly context = new AudioContext();
  private readonly volume = new GainNode(this.context, { gain: 0 });
  private readonly voices: Record<keyof Mix, Voice>;
  private readonly onVisibility = (): void =>
    void (document.hidden ? this.context.suspend() : this.context.resume());

  constructor() {
    const { context, volume } = this;
    volume.gain.setTargetAtTime(1, context.currentTime, 0.8);
    volume.connect(context.destination);
    const hiss = (): number => 2 * Math.random() - 1;
    const snaps = (perSecond: number) => (): number =>
      Math.random() < perSecond / context.sampleRate ? hiss() : 0;
    this.voices = {
      swell: this.voice(
        this.pulsed(this.noise(hiss, { type: 'lowpass', frequency: 170, Q: 0.4 }), 0.11, 0.4),
      ),
      surf: this.voice(
        this.pulsed(this.noise(hiss, { type: 'bandpass', frequency: 1100, Q: 0.5 }), 0.17, 0.7),
      ),
      shrimps: this.voice(this.noise(snaps(40), { type: 'bandpass', frequency: 3200, Q: 1.5 })),
      rush: this.voice(this.noise(hiss, { type: 'bandpass', frequency: 620, Q: 0.9 })),
      bubbles: this.voice(this.noise(snaps(900), { type: 'bandpass', frequency: 900, Q: 6 })),
      dolphins: this.voice(this.pulsed(this.call(5200, 1500, 0.83), 0.37, 1)),
      whale: this.voice(this.pulsed(this.call(150, 55, 0.13), 0.19, 1)),
    };
    document.addEventListener('visibilitychange', this.onVisibility);
  }

  play(mix: Mix): void {
    const { currentTime } = this.context;
    for (const [name, { level, side }] of Object.entries(this.voices)) {
      const { gain, pan = 0 } = mix[name as keyof Mix];
      level.gain.setTargetAtTime(gain, currentTime, LAG);
      side.pan.setTargetAtTime(pan, currentTime, LAG);
    }
  }

  stop(): void {
    document.removeEventListener('visibilitychange', this.onVisibility);
    void this.context.close();
  }

  private voice(source: AudioNode): Voice {
    const [level, side] = [new GainNode(this.context, { gain: 0 }), new StereoPannerNode(this.context)];
    source.connect(level).connect(side).connect(this.volume);
    return { level, side };
  }

  private noise(sample: () => number, filter: BiquadFilterOptions): AudioNode {
    const { context } = this;
    const buffer = context.createBuffer(2, LOOP_SECONDS * context.sampleRate, context.sampleRate);
    for (const channel of [0, 1])
      buffer.copyToChannel(Float32Array.from({ length: buffer.length }, sample), channel);
    const source = new AudioBufferSourceNode(context, { buffer, loop: true });
    source.start();
    return source.connect(new BiquadFilterNode(context, filter));
  }

  /** A tone that slides `sweep` hertz above and below its pitch, `rate` times a second. */
  private call(frequency: number, sweep: number, rate: number): AudioNode {
    const tone = new OscillatorNode(this.context, { frequency });
    this.sway(tone.frequency, rate, sweep);
    tone.start();
    return tone;
  }

  /** A sound that grows and fades by the share `depth`, `rate` times a second. */
  private pulsed(source: AudioNode, rate: number, depth: number): AudioNode {
    const level = new GainNode(this.context);
    this.sway(level.gain, rate, depth);
    return source.connect(level);
  }

  private sway(value: AudioParam, frequency: number, gain: number): void {
    const wave = new OscillatorNode(this.context, { frequency });
    wave.connect(new GainNode(this.context, { gain })).connect(value);
    wave.start();
  }
}
