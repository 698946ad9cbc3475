varying vec2 vBlade;
varying vec3 vSeen;
varying vec3 vVeil;

void main() {
  // A blade is wrinkled, and thinnest at its edges.
  float wrinkles = sin(46.0 * vBlade.x + 7.0 * abs(vBlade.y)) * ramp(0.06, 0.015, fwidth(vBlade.x));
  gl_FragColor = vec4(toneMap(vSeen * (0.8 + 0.35 * abs(vBlade.y) + 0.13 * wrinkles) + vVeil), 1.0);
}
