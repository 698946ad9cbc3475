varying vec3 vOffset;

void main() {
  gl_FragColor = vec4(0.7, 0.9, 1.0, 0.4 * exp(-0.6 * length(vOffset) / visibility));
}
