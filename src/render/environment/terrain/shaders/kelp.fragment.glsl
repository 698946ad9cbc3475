varying vec2 vBlade;
varying vec3 vSeen;
varying vec3 vVeil;

void main() {
  float pixel = fwidth(vBlade.x);
  // A blade is wrinkled, and thinnest at its edges.
  float wrinkles = sin(46.0 * vBlade.x + 7.0 * abs(vBlade.y)) * ramp(0.06, 0.015, pixel);
  // From near, its edge is wavy and its tip is torn. The stalk's `vBlade.x` is −1.
  float fray = 0.3 + 0.2 * sin(23.0 * vBlade.x + 2.0 * sign(vBlade.y)) + 0.1 * sin(71.0 * vBlade.x);
  float rim = min(vBlade.x / 0.3, min(1.0, (1.0 - vBlade.x) / 0.37));
  if (vBlade.x > 0.0 && abs(vBlade.y) > rim * (1.0 - 0.8 * fray * ramp(0.12, 0.04, pixel))) discard;
  gl_FragColor = vec4(toneMap(vSeen * (0.8 + 0.35 * abs(vBlade.y) + 0.13 * wrinkles) + vVeil), 1.0);
}
