// A bronze whaler: bronze-grey above and white below, with dusky tips to its fins.
vec4 paint(Spot spot) {
  vec3 body = spot.body;
  float isTrunk = isFin(-1.0, spot);
  float line = spot.height + 0.05 * blotches(26.0 * body) + 0.12 * sin(15.0 * body.x + 1.0);
  vec3 colour = mix(vec3(0.21, 0.2, 0.18), vec3(0.1, 0.1, 0.1), mix(0.5, smoothstep(0.0, 0.9, spot.height), isTrunk));
  colour = mix(colour * (1.0 + 0.07 * blotches(60.0 * body)), vec3(0.85, 0.84, 0.8), ramp(-0.18, -0.4, line) * isTrunk);
  colour *= 1.0 - 0.75 * (1.0 - isTrunk) * smoothstep(0.55, 0.95, spot.span + 0.15 * spot.chord);

  float slit = mod(body.x - 5.0 * body.z * body.z, 0.012) - 0.006;
  float gills = within(0.0008, slit, spot) * step(abs(body.x - 0.3), 0.03) * ramp(0.026, 0.017, abs(body.z + 0.006)) * isTrunk;
  float socket = distance(body.xz, vec2(0.428, 0.004));
  colour = mix(colour, vec3(0.5, 0.48, 0.36), within(0.0055, socket, spot));
  float nostril = within(0.0022, distance(body.xz, vec2(0.468, -0.01)), spot);
  float dark = max(max(0.75 * gills, within(0.0036, socket, spot)), 0.8 * max(nostril, lips(0.365, 0.0013, spot) * step(body.x, 0.438)));
  return vec4(colour * (1.0 - dark), 0.0);
}

vec3 paintMouth(Spot spot, float inward, float isUpper) {
  return mix(vec3(0.42, 0.17, 0.16), vec3(0.95), teeth(0.011, inward, spot));
}
