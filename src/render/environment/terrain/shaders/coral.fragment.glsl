varying vec3 vPoint;
varying vec4 vGrain;
varying vec3 vAmbient;
varying vec3 vSunlit;
varying vec3 vVeil;

uniform sampler2D crust;

#ifdef IS_FAN
// Ribs that spread from the foot, with a net between them. Far off, the net closes.
float skin() {
  vec2 fromFoot = vGrain.xz + vec2(0.0, 0.15);
  float reach = length(fromFoot);
  float net = texture2D(crust, 0.3 * fromFoot + vGrain.w).g;
  float angle = atan(fromFoot.x, fromFoot.y) + 0.04 * sin(17.0 * reach + 9.0 * fromFoot.x + vGrain.w);
  float ribs = reach < 0.4 ? 7.0 : reach < 0.7 ? 14.0 : 28.0;
  float rib = ramp(0.014, 0.004, abs(sin(ribs * angle)) * reach / ribs);
  float blur = fwidth(reach);
  if (net * (1.0 - rib) > 0.47 + 3.0 * blur) discard;
  return 1.0 - 0.35 * rib;
}
#elif defined(IS_FINE)
// Knobs, or a maze: the lines along which some crossing waves cancel.
float skin() {
  vec3 grain = vGrain.xyz;
  float knobs = texture2D(crust, 0.42 * (grain.xy + grain.z * vec2(0.6, -0.45))).g;
  // Polyps, which are too small to see from more than a few steps away.
  vec3 lattice = sin(260.0 * grain + 1.5 * sin(110.0 * grain.yzx));
  float blur = length(fwidth(grain));
  float polyps = 1.0 + 0.14 * (lattice.x + lattice.y + lattice.z) * ramp(0.016, 0.004, blur);
  vec3 waves = sin(62.0 * grain + 2.1 * sin(37.0 * grain.yzx) + 1.7 * sin(23.0 * grain.zxy));
  float ridge = mix(min(abs(waves.x + waves.y + waves.z), 1.0), 0.7, ramp(0.012, 0.05, blur));
  return mix(polyps * (0.3 + 1.7 * knobs * knobs), (0.3 + 0.8 * ridge) * (0.6 + 0.7 * knobs), vGrain.w);
}
#else
float skin() {
  return 0.1 + 1.3 * texture2D(crust, 0.16 * (vGrain.xy + vGrain.z * vec2(0.6, -0.45))).g;
}
#endif

void main() {
  vec3 light = vAmbient;
#ifdef IS_FINE
  light += vSunlit * sunlight(vPoint);
#endif
  gl_FragColor = vec4(toneMap(skin() * light + vVeil), 1.0);
}
