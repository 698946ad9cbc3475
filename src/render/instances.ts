import { Buffer } from '@babylonjs/core/Buffers/buffer';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';

/** A buffer with a row for each instance of a mesh, and in each row some attributes of four floats. */
export class Instances {
  private readonly mesh: Mesh;
  private readonly attributes: readonly string[];
  private buffer?: Buffer;
  private capacity = 0;

  constructor(mesh: Mesh, attributes: readonly string[]) {
    this.mesh = mesh;
    this.attributes = attributes;
    mesh.setEnabled(false);
    mesh.onDisposeObservable.add(() => this.buffer?.dispose());
  }

  /** Uploads the rows without keeping a copy, so they must be sent again if the graphics context is lost. */
  send(rows: Float32Array): void {
    const count = rows.length / (4 * this.attributes.length);
    // With no instances, Babylon would draw the bare mesh once.
    this.mesh.setEnabled(count > 0);
    if (count === 0) return;
    if (count > this.capacity) this.reserve(Math.ceil(1.25 * count));
    this.mesh.forcedInstanceCount = count;
    this.buffer!.updateDirectly(rows, 0, count);
  }

  private reserve(capacity: number): void {
    const { mesh, attributes, buffer: outgrown } = this;
    const stride = 4 * attributes.length;
    const buffer = new Buffer(
      mesh.getEngine(),
      new Float32Array(stride * capacity),
      true,
      stride,
      false,
      true,
    );
    attributes.forEach((name, n) => mesh.setVerticesBuffer(buffer.createVertexBuffer(name, 4 * n, 4)));
    outgrown?.dispose();
    this.buffer = buffer;
    this.capacity = capacity;
  }
}
