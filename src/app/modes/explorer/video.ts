// Records a video frame by frame, each at its exact simulation time, so that it is smooth however slow the machine is.
import {
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
  getFirstEncodableVideoCodec,
} from 'mediabunny';
import type { FrameBlend } from '../../../render/frame.ts';
import type { Session } from '../../session.ts';

export interface VideoSource {
  /** Draws a frame `seconds` after the last one. The canvas keeps its pixels only until the current task ends. */
  drawWithoutControls(seconds: number, frameBlend?: FrameBlend): HTMLCanvasElement;
}

const FRAMES_PER_SECOND = 30;
const LONGEST_SIDE = 1920;

/** Steps the run up to a model time, and gives the two frames that it lies between. */
async function frameBlendAt({ client }: Session, time: number): Promise<FrameBlend> {
  if (client.playback.latest!.time < time) client.send({ type: 'step', until: time });
  if (!(await client.ask('flush'))) throw new Error('the simulation has stopped.');
  const [before, after] = client.playback.lastTwo();
  return {
    before,
    after,
    blend: after.time > before.time ? Math.min(1, (time - before.time) / (after.time - before.time)) : 1,
  };
}

/** `onProgress` receives the fraction done, and returns false to end the video early. */
export async function recordVideo(
  session: Session,
  videoSource: VideoSource,
  seconds: number,
  onProgress: (share: number) => boolean,
): Promise<{ video: Blob; extension: string }> {
  const picture = videoSource.drawWithoutControls(0);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  // Encoders accept only even sizes.
  const [width, height] = [picture.width, picture.height].map(
    (side) => 2 * Math.max(1, Math.round((side * scale) / 2)),
  );
  const quality = new Quality('very-high');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, quality });
  if (!codec)
    throw new Error('this browser encodes no video, or does so only on a page that is served over HTTPS.');
  const format = codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = new OffscreenCanvas(width, height);
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  await output.start();

  await session.client.ask('flush');
  const { run } = session.client;
  const start = session.client.playback.latest!.time;
  const timePerFrame = (session.speed * session.sceneInfo().timePerSecond) / FRAMES_PER_SECOND;
  const frames = Math.round(seconds * FRAMES_PER_SECOND);
  for (let n = 0; n === 0 || (n < frames && onProgress(n / frames) && run === session.client.run); n++) {
    const frameBlend = await frameBlendAt(session, start + n * timePerFrame);
    canvas
      .getContext('2d')!
      .drawImage(videoSource.drawWithoutControls(1 / FRAMES_PER_SECOND, frameBlend), 0, 0, width, height);
    await source.add(n / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
  }
  await output.finalize();
  return {
    video: new Blob([output.target.buffer!], { type: format.mimeType }),
    extension: format.fileExtension,
  };
}
