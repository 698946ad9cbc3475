varying float vStrength;

void main() {
  float disc = ramp(0.5, 0.1, length(gl_PointCoord - 0.5));
  gl_FragColor = vec4(0.7, 0.9, 1.0, 0.4 * disc * vStrength);
}
