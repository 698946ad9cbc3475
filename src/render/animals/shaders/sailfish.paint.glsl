// A hunting sailfish is blue-black above and bronze on the flank, with pale blue bars and a spotted sail.
vec3 paint(vec3 body, vec2 skin, float blur) {
  vec3 colour = mix(vec3(0.95, 0.93, 0.88), vec3(0.62, 0.36, 0.14), smoothstep(-0.55, -0.05, skin.x));
  colour = mix(colour, vec3(0.02, 0.05, 0.16), max(smoothstep(0.1, 0.6, skin.x), smoothstep(0.31, 0.34, body.x)));
  float bars = ramp(0.004 + blur, 0.002, abs(mod(body.x, 0.032) - 0.016)) * step(abs(body.x + 0.04), 0.23);
  colour = mix(colour, vec3(0.25, 0.75, 1.2), 0.7 * bars * smoothstep(-0.6, -0.2, skin.x) * ramp(0.012, 0.004, blur));
  float eye = length(body.xz - vec2(0.283, 0.008));
  colour = mix(colour, vec3(0.5, 0.8, 1.0), ramp(0.0085 + blur, 0.0085 - blur, eye));
  colour *= ramp(0.0055 - blur, 0.0055 + blur, eye);

  float isSail = step(0.04, body.z) * step(-0.23, body.x);
  float rays = 0.5 + 0.5 * sin(330.0 * (body.x + body.z * (0.75 - 2.2 * body.x))) * ramp(0.008, 0.002, blur);
  float spots = ramp(0.004 + blur, 0.002, length(mod(body.xz + 0.3 * body.zx, 0.022) - 0.011));
  vec3 sail = mix(vec3(0.05, 0.12, 0.5), vec3(0.16, 0.3, 0.95), rays) * (1.0 - 0.8 * spots) * (1.15 - 3.0 * body.z);
  return mix(colour, mix(vec3(0.03, 0.06, 0.16), sail, isSail), skin.y);
}
