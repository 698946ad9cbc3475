// Lays the glow over the water, and darkens the corners as a lens does.
varying vec2 vUV;

uniform sampler2D textureSampler;
uniform sampler2D water;
uniform float glow;

void main() {
  vec3 colour = texture(water, vUV).rgb;
  colour = 1.0 - (1.0 - colour) * (1.0 - 0.55 * glow * texture(textureSampler, vUV).rgb);
  vec2 offset = vUV - 0.5;
  colour *= 1.0 - 0.3 * dot(offset, offset);
  // A little grain keeps the long gradients from banding.
  float grain = fract(43758.5 * sin(dot(gl_FragCoord.xy, vec2(0.129, 0.782)) + 9.0 * colour.g)) - 0.5;
  gl_FragColor = vec4(colour + grain / 160.0, 1.0);
}
