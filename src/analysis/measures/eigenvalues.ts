export interface Symmetric {
  xx: number;
  yy: number;
  zz: number;
  xy: number;
  xz: number;
  yz: number;
}

/** The eigenvalues of a covariance matrix, smallest first, by the trigonometric solution of Smith (1961). */
export function eigenvalues({ xx, yy, zz, xy, xz, yz }: Symmetric): [number, number, number] {
  const mean = (xx + yy + zz) / 3;
  const [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const spread = Math.sqrt((a * a + b * b + c * c + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
  const determinant = a * (b * c - yz * yz) - xy * (xy * c - yz * xz) + xz * (xy * yz - b * xz);
  const cosine = determinant / (2 * spread ** 3) || 0;
  const angle = Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
  const root = (third: number): number =>
    Math.max(0, mean + 2 * spread * Math.cos(angle + (2 * Math.PI * third) / 3));
  return [root(1), root(2), root(0)];
}
