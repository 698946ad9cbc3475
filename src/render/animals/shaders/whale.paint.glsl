// A humpback: slate above and mottled white below, with a pleated throat, knobs on its head and long white flippers.
vec4 paint(Spot spot) {
  vec3 body = spot.body;
  float isTrunk = isFin(-1.0, spot);
  float fine = ramp(0.004, 0.001, spot.blur);
  float mottle = 0.6 * blotches(22.0 * body) + 0.3 * blotches(70.0 * body) + 0.2 * fine * blotches(230.0 * body);
  float belly = ramp(-0.3, -0.55, spot.height + 0.2 * mottle + 1.5 * max(0.05 - body.x, 0.0)) * isTrunk;
  float flipper = isFin(1.0, spot) * smoothstep(0.15, 0.4, spot.span + 0.25 * mottle);
  float fluke = isFin(2.0, spot) * smoothstep(0.75, 0.95, spot.chord + 0.25 * mottle);
  vec3 colour = mix(vec3(0.05, 0.058, 0.07) * (1.0 + 0.35 * mottle), vec3(0.76, 0.77, 0.76), max(belly, max(flipper, 0.6 * fluke)));

  // The pleats run from the chin to the navel, evenly spaced between the keel and the lip.
  float down = spot.around / max(spot.around - spot.overLip / 3.1416, 0.01);
  float pleated = isTrunk * ramp(0.86, 0.76, down) * ramp(-0.1, 0.0, body.x) * ramp(0.495, 0.47, body.x) * ramp(0.012, 0.003, spot.blur);
  float groove = pleated * ramp(0.3, 0.0, abs(fract(17.0 * down) - 0.5));
  colour *= 1.0 - 0.72 * groove;

  // Knobs stand in rows on the snout and the jaw, and along the front of each flipper.
  vec2 grid = vec2(36.0 * body.x, 13.0 * spot.around);
  grid.x += 0.37 * floor(grid.y);
  float knobs = ramp(0.26, 0.0, length((fract(grid) - 0.5) * vec2(1.0, 0.6))) * step(0.32, body.x) * step(0.86, down) * isTrunk;
  knobs += isFin(1.0, spot) * ramp(0.25, 0.0, spot.chord) * max(sin(56.0 * spot.span), 0.0);
  float barnacles = fine * smoothstep(0.75, 0.95, blotches(420.0 * body)) * smoothstep(0.25, 0.7, mottle + knobs + 4.0 * max(body.x - 0.42, 0.0));
  colour = mix(colour * (1.0 + 0.8 * knobs * isTrunk), vec3(0.6, 0.58, 0.5), 0.6 * barnacles);

  float socket = length((body.xz - vec2(0.238, 0.0)) * vec2(0.7, 1.0));
  colour = mix(colour, vec3(0.16), within(0.005, socket, spot) * isTrunk);
  colour *= 1.0 - 0.9 * max(within(0.003, socket, spot) * isTrunk, lips(0.25, 0.001, spot));
  float brow = ramp(0.014, 0.004, socket) * isTrunk;
  return vec4(colour, 0.003 * (knobs + brow) - 0.0008 * groove + 0.00025 * mottle);
}

// A fringe of baleen hangs round a pink palate.
vec3 paintMouth(Spot spot, float inward, float isUpper) {
  vec3 baleen = vec3(0.2, 0.17, 0.12) * (1.0 + 0.6 * sin(1500.0 * spot.body.x) * ramp(0.003, 0.001, spot.blur));
  vec3 tongue = vec3(0.2, 0.13, 0.14) * (1.0 + 0.25 * blotches(50.0 * spot.body));
  return mix(mix(vec3(0.06), tongue, smoothstep(0.05, 0.3, inward)), mix(baleen, vec3(0.75, 0.36, 0.36), smoothstep(0.62, 0.72, inward)), isUpper);
}
