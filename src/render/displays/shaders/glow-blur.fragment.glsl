// Blurs the glow, and draws it out into rays from the sun. Whatever hides the sun leaves gaps in them.
varying vec2 vUV;

uniform sampler2D textureSampler;
uniform vec2 stride;
// The sun's screen position, and the strength of its rays.
uniform vec3 sun;

void main() {
  vec3 glow = vec3(0.0);
  // Samples on a spiral, closer together near its middle.
  for (float n = 0.5; n < 24.0; n++) glow += texture(textureSampler, vUV + n / 24.0 * stride * vec2(cos(2.39996 * n), sin(2.39996 * n))).rgb / 24.0;
  if (sun.z > 0.0) {
    float grain = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.0671, 0.00584))));
    for (float n = 0.0; n < 16.0; n++) {
      vec2 place = mix(vUV, sun.xy, (n + grain) / 17.0);
      vec2 inside = step(0.0, place) * step(place, vec2(1.0));
      glow += texture(textureSampler, place).rgb * inside.x * inside.y * sun.z * vec3(0.035, 0.055, 0.06);
    }
  }
  gl_FragColor = vec4(glow, 1.0);
}
