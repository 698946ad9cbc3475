varying vec2 vPlace;
uniform sampler2D face;

void main() {
  gl_FragColor = texture(face, vPlace);
}
