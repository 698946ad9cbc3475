varying vec4 vInk;

void main() {
  gl_FragColor = vInk;
}
