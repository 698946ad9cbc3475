varying float vGlint;

void main() {
  gl_FragColor = vec4(0.92, 1.0, 1.0, vGlint * ramp(0.5, 0.15, length(gl_PointCoord - 0.5)));
}
