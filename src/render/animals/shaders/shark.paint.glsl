vec3 paint(vec3 body, vec2 skin, float blur) {
  float belly = ramp(-0.2, -0.5, skin.x + 0.07 * sin(24.0 * body.x)) * (1.0 - skin.y);
  vec3 colour = mix(vec3(0.15, 0.2, 0.245), vec3(0.85, 0.85, 0.8), belly);
  float tip = smoothstep(0.13, 0.17, length(body.yz)) * skin.y;
  float slit = abs(mod(body.x + 6.0 * body.z * body.z, 0.013) - 0.0065);
  float gills = ramp(0.001 + blur, 0.0, slit) * step(abs(body.x - 0.3), 0.032) * ramp(0.028, 0.018, abs(body.z));
  float pupil = ramp(0.005 + blur, 0.005 - blur, length(body.xz - vec2(0.43, 0.005)));
  float jaw = abs(body.x - 0.425 + 22.0 * body.y * body.y);
  float mouth = ramp(0.003 + blur, 0.0, jaw) * ramp(-0.45, -0.6, skin.x) * (1.0 - skin.y);
  return colour * (1.0 - max(max(0.8 * tip, 0.6 * gills), max(pupil, 0.8 * mouth)));
}
