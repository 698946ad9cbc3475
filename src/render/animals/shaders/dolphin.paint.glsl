// A common dolphin: its dark cape dips under the fin, between a buff patch in front and a grey one behind.
vec4 paint(Spot spot) {
  vec3 body = spot.body;
  // Blotches of two sizes, drawn out along the body, mottle the skin and fray the edges of its patches.
  float mottle = 0.6 * blotches(body * vec3(14.0, 40.0, 40.0)) + 0.4 * blotches(body * vec3(60.0, 130.0, 130.0)) * ramp(0.008, 0.002, spot.blur);
  float cape = 0.05 * mottle + 0.62 - 0.66 * exp(-10.0 * length(vec2(body.x - 0.02, 0.012)));
  vec3 flank = mix(vec3(0.3, 0.34, 0.38), vec3(0.62, 0.52, 0.33), smoothstep(-0.04, 0.06, body.x));
  vec3 colour = mix(vec3(0.88, 0.88, 0.86), flank, smoothstep(-0.5, -0.3, spot.height + 0.45 * (cape - 0.62)));
  float dark = max(ramp(cape - 0.07, cape + 0.07, spot.height), max(smoothstep(0.442, 0.458, body.x), ramp(-0.26, -0.38, body.x)));
  colour = mix(colour, vec3(0.04, 0.052, 0.07), max(dark, 1.0 - isFin(-1.0, spot)));

  // One stripe runs from the eye to the beak, and one from the chin to the flipper.
  vec2 socket = body.xz - vec2(0.366, -0.004);
  float bridle = within(0.0016, socket.y + 0.04 * socket.x, spot) * step(0.0, socket.x);
  float bib = within(0.003, body.z + 0.036, spot) * step(abs(body.x - 0.35), 0.07);
  float blowhole = within(0.005, distance(body.xy, vec2(0.35, 0.0)), spot) * step(0.0, body.z);
  float marks = max(within(0.0075, length(socket * vec2(0.75, 1.0)), spot), max(max(0.8 * bridle, 0.5 * bib), blowhole));
  // The teeth of other dolphins leave pale, parallel scratches.
  float rakes = within(0.0006, 0.006 * sin(260.0 * (body.z + 0.35 * body.x)), spot) * smoothstep(0.45, 0.8, blotches(16.0 * body));
  colour = mix(colour * (1.0 + 0.25 * mottle), vec3(0.4), 0.55 * rakes);
  return vec4(colour * (1.0 - 0.92 * max(marks, lips(0.38, 0.001, spot))), 0.00035 * mottle);
}

vec3 paintMouth(Spot spot, float inward, float isUpper) {
  return mix(vec3(0.5, 0.26, 0.26), vec3(0.9), teeth(0.006, inward, spot));
}
