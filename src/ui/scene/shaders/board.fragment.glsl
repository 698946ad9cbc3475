varying vec2 vPlace;
uniform sampler2D face;
uniform float opacity;

void main() {
  gl_FragColor = texture(face, vPlace) * vec4(1.0, 1.0, 1.0, opacity);
}
