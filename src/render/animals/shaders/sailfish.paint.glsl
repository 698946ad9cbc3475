// A hunting sailfish is blue-black above and bronze on the flank, with pale blue bars and a spotted sail.
vec4 paint(Spot spot) {
  vec3 body = spot.body;
  vec3 colour = mix(vec3(0.88, 0.88, 0.85), vec3(0.5, 0.3, 0.12), smoothstep(-0.5, 0.0, spot.height));
  colour = mix(colour, vec3(0.015, 0.035, 0.11), max(smoothstep(0.1, 0.55, spot.height), ramp(0.31, 0.35, body.x) * step(0.0, spot.overLip)));
  float bars = within(0.002 + 0.0008 * sin(700.0 * body.z), mod(body.x, 0.03) - 0.015, spot) * step(abs(body.x + 0.05), 0.24);
  colour = mix(colour, vec3(0.25, 0.7, 1.0), 0.8 * bars * smoothstep(-0.6, -0.2, spot.height));
  float cover = within(0.0008, distance(body.xz, vec2(0.275, -0.004)) - 0.058, spot) * step(body.x, 0.25);
  float socket = distance(body.xz, vec2(0.283, 0.011));
  colour = mix(colour, vec3(0.4, 0.7, 0.95), within(0.008, socket, spot));
  colour *= 1.0 - max(within(0.0052, socket, spot), 0.7 * max(cover, lips(0.275, 0.0008, spot)));

  // The sail has no thickness, so its `span` runs across its rays and its `chord` along them.
  float detail = ramp(0.005, 0.0015, spot.blur);
  float rays = 0.5 + 0.5 * sin(250.0 * spot.span) * detail;
  vec2 grid = vec2(40.0 * spot.span, 9.0 * spot.chord + 0.5 * floor(40.0 * spot.span));
  float dots = ramp(0.3, 0.15, length(fract(grid) - 0.5)) * detail;
  vec3 sail = mix(vec3(0.02, 0.06, 0.3), vec3(0.08, 0.2, 0.75), rays) * (1.0 - 0.85 * dots) * (1.0 - 0.6 * spot.chord * spot.chord);
  return vec4(mix(mix(vec3(0.02, 0.04, 0.11), sail, isFin(0.0, spot)), colour, isFin(-1.0, spot)), 0.0);
}

vec3 paintMouth(Spot spot, float inward, float isUpper) {
  return vec3(0.5, 0.36, 0.36);
}
