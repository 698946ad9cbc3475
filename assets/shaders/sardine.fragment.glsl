in vec3 vOffset;
in vec3 vNormal;
in vec3 vBody;
in vec2 vSkin;
in vec2 vLight;

float disc(vec2 offset, float radius, float blur) {
  return smoothstep(radius + blur, radius - blur, length(offset));
}

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 normal = normalize(vNormal);
  normal = faceforward(normal, ray, normal);
  // Smoothing the edges samples a small triangle outside itself, where these would run wild.
  vec2 skin = clamp(vSkin, vec2(-1.0, 0.0), vec2(1.0));
  float sunlit = clamp(vLight.x, 0.0, 1.0);
  float blur = 0.002 + fwidth(vBody.x);

  // Countershading: a dark back, a blue line, and flanks like a mirror.
  // From afar the back is paler, or a fish that is seen from above would be lost against the deep.
  float far = smoothstep(0.02, 0.12, blur);
  float back = smoothstep(0.45, 0.85, skin.x);
  vec3 colour = mix(vec3(0.8, 0.86, 0.88), vec3(0.12, 0.5, 0.62), smoothstep(0.22, 0.6, skin.x));
  colour = mix(colour, mix(vec3(0.03, 0.1, 0.17), vec3(0.16, 0.3, 0.38), far) * (0.7 + 0.9 * vLight.y), back);
  colour = mix(colour, vec3(0.2, 0.33, 0.42), skin.y);

  // Markings, which fade out as they shrink to a pixel.
  float near = smoothstep(0.035, 0.008, blur) * (1.0 - skin.y);
  vec2 pupil = vBody.xz - vec2(0.425, 0.012);
  float gill = smoothstep(0.003 + blur, 0.0, abs(length(vBody.xz - vec2(0.4, 0.0)) - 0.095)) * step(vBody.x, 0.37);
  float spots = disc(vec2(mod(vBody.x, 0.06) - 0.03, vBody.z - 0.018), 0.006, blur) * step(abs(vBody.x - 0.12), 0.18);
  float scales = sin(190.0 * vBody.x + 16.0 * skin.x) * sin(190.0 * vBody.x - 16.0 * skin.x);
  colour = mix(colour, vec3(1.0, 0.95, 0.75), near * disc(pupil, 0.018, blur));
  colour *= 1.0 - near * max(disc(pupil, 0.011, blur), max(0.45 * gill, 0.65 * spots));
  colour *= 1.0 + 0.09 * scales * smoothstep(0.012, 0.003, blur) * step(vBody.x, 0.3) * near;

  vec3 mirrored = reflect(ray, normal);
  float glint = max(dot(mirrored, SUN), 0.0);
  glint *= glint;
  glint *= glint;
  // Fins are thin, and as bright from below as from above.
  float facing = mix(0.5 + 0.5 * dot(normal, SUN), 0.55, skin.y);
  // In the school's shade, what light is left is blue.
  vec3 shade = mix(vec3(0.05, 0.11, 0.18), vec3(1.0), sunlit);
  vec3 light = colour * ((0.4 + 0.5 * sunlit) * waterLight(mirrored) + shade * SUNLIGHT * (0.2 + 2.3 * facing * facing * facing));
  light += SUNLIGHT * sunlit * colour * (1.0 - skin.y) * (1.6 * glint + 9.0 * glint * glint * glint * glint);
  gl_FragColor = vec4(develop(throughWater(light, ray, range)), 1.0);
}
