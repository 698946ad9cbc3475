varying vec3 vOffset;

// Spheres that approximate the solids, for their shadows on the sand.
uniform vec4 shades[SHADES];
uniform int shadeCount;

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 point = vOffset + eye;
  vec3 grain = point / bodyLength;
  float blur = length(fwidth(grain.xy));
  float broad = valueNoise(0.07 * grain);
  float drift = valueNoise(0.3 * grain);
  float ripple = 2.6 * (grain.y + 0.35 * grain.x) + 16.0 * broad + 5.0 * drift;
  float slope = 0.4 * cos(ripple + 0.6 * sin(ripple)) * ramp(1.0, 0.2, blur) * smoothstep(0.1, 0.6, broad + 0.2 * drift);
  vec3 normal = normalize(vec3(0.35 * slope + 0.5 * (broad - 0.5), slope, 1.0));
  float specks = (valueNoise(9.0 * grain) - 0.5) * ramp(0.15, 0.03, blur);
  vec3 colour = vec3(0.47, 0.4, 0.27) * (0.72 + 0.35 * broad + 0.25 * specks + 0.25 * slope);

  float open = 1.0;
  for (int n = 0; n < shadeCount; n++) {
    vec3 toSolid = (shades[n].xyz - point) / shades[n].w;
    float height = max(toSolid.z, 0.0);
    open *= 1.0 - 0.7 * ramp(1.6 + 0.15 * height, 0.6, length(toSolid.xy - sunward.xy * height)) / (1.0 + 0.12 * height);
  }
  // Far off it gives way to the open water and its shafts, so that there is no horizon.
  gl_FragColor = vec4(toneMap(throughWater(underSchool(colour, point, normal, open), ray, range)), ramp(2.6, 0.9, range / visibility));
}
