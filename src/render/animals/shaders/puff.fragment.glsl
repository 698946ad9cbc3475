varying vec2 vCorner;
varying vec4 vColour;
varying float vCloud;

void main() {
  float reach = length(vCorner);
  float cloud = ramp(1.0, 0.0, reach);
  gl_FragColor = vec4(vColour.rgb, clamp(vColour.a, 0.0, 1.0) * mix(ramp(1.0, 0.6, reach), cloud * cloud, vCloud));
}
