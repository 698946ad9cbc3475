// Keeps what is bright enough to glow, and shrinks the picture.
varying vec2 vUV;

uniform sampler2D textureSampler;
uniform vec2 stride;

vec3 brightAt(vec2 offset) {
  vec3 colour = texture(textureSampler, vUV + offset * stride).rgb;
  return colour * smoothstep(0.62, 1.0, dot(colour, vec3(0.4, 0.45, 0.15)));
}

void main() {
  vec2 corner = vec2(1.0, -1.0);
  gl_FragColor = vec4((brightAt(corner.xx) + brightAt(corner.xy) + brightAt(corner.yx) + brightAt(corner.yy)) / 4.0, 1.0);
}
