// A Cape gannet: white, with a golden head, a pale bill that is lined in black, and black flight feathers and tail.
vec4 paint(Spot spot) {
  vec3 body = spot.body;
  vec3 black = vec3(0.02, 0.02, 0.025);
  vec3 colour = mix(vec3(0.9), vec3(0.9, 0.66, 0.24), smoothstep(0.17, 0.32, body.x + 0.05 * spot.height));
  colour = mix(colour, vec3(0.55, 0.62, 0.68), step(0.388, body.x));
  float socket = distance(body.xz, vec2(0.368, 0.009));
  float mask = max(within(0.011, length((body.xz - vec2(0.374, 0.007)) * vec2(0.6, 1.0)), spot), within(0.003, body.x - 0.388, spot));
  colour = mix(colour, black, max(max(mask, lips(0.345, 0.0014, spot)), ramp(-0.34, -0.37, body.x)));
  colour = mix(colour, vec3(0.5, 0.7, 0.9), within(0.005, socket, spot) - within(0.0025, socket, spot));

  float feathers = abs(fract(30.0 * spot.span) - 0.5) * ramp(0.02, 0.005, spot.blur);
  float flight = max(ramp(0.58, 0.62, spot.span + 0.12 * spot.chord - 0.06), ramp(0.66, 0.72, spot.chord + 0.15 * feathers) * step(0.1, spot.span));
  vec3 wing = mix(vec3(0.9), black, flight) * (1.0 - 0.3 * feathers * spot.chord);
  return vec4(mix(mix(black, wing, isFin(0.0, spot)), colour, isFin(-1.0, spot)), 0.0);
}

vec3 paintMouth(Spot spot, float inward, float isUpper) {
  return vec3(0.05);
}
