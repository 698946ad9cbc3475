varying vec3 vCorner;
varying vec4 vColour;
varying float vCloud;

void main() {
  float reach = length(vCorner.xy);
  // A cloud is lumpy and grainy, or it would look like smoke.
  vec2 grain = 7.0 * vCorner.xy + vCorner.z;
  grain += 1.2 * sin(0.7 * grain.yx);
  float lumps = sin(0.6 * grain.x) * sin(0.5 * grain.y) + 0.7 * sin(2.3 * grain.x + grain.y) * sin(2.7 * grain.y - grain.x);
  float cloud = ramp(1.0, 0.1, reach);
  cloud *= clamp(cloud + 0.45 * lumps, 0.0, 1.0);
  gl_FragColor = vec4(vColour.rgb, clamp(vColour.a, 0.0, 1.0) * mix(ramp(1.0, 0.6, reach), cloud, vCloud));
}
