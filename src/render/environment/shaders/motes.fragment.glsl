varying vec2 vCorner;
varying float vStrength;

void main() {
  gl_FragColor = vec4(0.8, 0.96, 1.0, 0.55 * ramp(1.0, 0.2, length(vCorner)) * vStrength);
}
