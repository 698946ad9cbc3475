// A common dolphin: its dark cape dips under the fin, between a buff patch in front and a grey one behind.
vec3 paint(vec3 body, vec2 skin, float blur) {
  float cape = 0.62 - 0.62 * exp(-11.0 * abs(body.x - 0.02));
  vec3 flank = mix(vec3(0.42, 0.48, 0.53), vec3(0.95, 0.74, 0.4), smoothstep(-0.02, 0.06, body.x));
  vec3 colour = mix(vec3(0.92, 0.92, 0.9), flank, smoothstep(-0.4, -0.2, skin.x + 0.4 * (cape - 0.62)));
  float dark = max(ramp(cape - 0.1, cape + 0.1, skin.x), max(smoothstep(0.435, 0.45, body.x), ramp(-0.28, -0.38, body.x)));
  colour = mix(colour, vec3(0.06, 0.085, 0.12), max(dark, skin.y));
  vec2 eye = body.xz - vec2(0.375, -0.006);
  float stripe = ramp(0.003 + blur, 0.0, abs(eye.y + 0.1 * eye.x)) * step(0.0, eye.x);
  return colour * (1.0 - 0.92 * max(ramp(0.008 + blur, 0.008 - blur, length(eye)), stripe));
}
