// Reprojects the faces of a cube into a dome master or a panorama, and draws the caption on it. The screen's axis is −z.
varying vec2 vUV;

uniform sampler2D face0;
uniform sampler2D face1;
uniform sampler2D face2;
uniform sampler2D face3;
uniform sampler2D face4;
uniform sampler2D face5;
uniform sampler2D placard;
uniform mat4 turns[6];
uniform float spread;
// The dome's field of view, in radians. It is 0 for a panorama.
uniform float aperture;
uniform vec2 size;

const float PI = 3.14159265;
// In radians: the caption's width and height, and the height of its foot above a dome's rim or a panorama's horizon.
const vec2 CAPTION = vec2(1.4, 0.2734);
const float OVER_RIM = 0.06;
const float OVER_HORIZON = -0.95;

// A face's colour along a ray, with a weight that falls to 0 where the face ends.
vec4 seen(sampler2D face, mat4 turn, vec3 ray) {
  vec3 own = ray * mat3(turn);
  vec2 place = own.xy / max(-own.z, 1e-4);
  vec2 inside = 1.0 - smoothstep(-1.0, 1.0, (abs(place) - 1.0) / (spread - 1.0));
  return vec4(textureLod(face, 0.5 + 0.5 * place / spread, 0.0).rgb, 1.0) * inside.x * inside.y * step(own.z, 0.0);
}

void main() {
  vec3 ray;
  // To the right of the caption's middle, and above its foot.
  vec2 onCaption;
  float lit = 1.0;
  if (aperture > 0.0) {
    // Equidistant, with the zenith in the middle and the front at the bottom.
    vec2 place = (2.0 * vUV - 1.0) * size / min(size.x, size.y);
    float radius = max(length(place), 1e-6);
    float angle = radius * aperture / 2.0;
    ray = vec3(sin(angle) * place / radius, -cos(angle));
    lit = clamp((1.0 - radius) * min(size.x, size.y) / 2.0, 0.0, 1.0);
    float rim = min(aperture, PI) / 2.0;
    onCaption = vec2(atan(place.x, -place.y) * sin(rim - 0.2), rim - angle - OVER_RIM);
  } else {
    // Equirectangular, with the front in the middle. The caption is there and at the back.
    vec2 angles = (vUV - 0.5) * vec2(2.0 * PI, PI);
    ray = vec3(cos(angles.y) * sin(angles.x), sin(angles.y), -cos(angles.y) * cos(angles.x));
    onCaption = vec2((mod(angles.x + PI / 2.0, PI) - PI / 2.0) * cos(OVER_HORIZON + CAPTION.y / 2.0), angles.y - OVER_HORIZON);
  }
  vec4 sum = seen(face0, turns[0], ray) + seen(face1, turns[1], ray) + seen(face2, turns[2], ray) + seen(face3, turns[3], ray) + seen(face4, turns[4], ray);
  if (aperture == 0.0 || aperture >= FIVE_FACES) sum += seen(face5, turns[5], ray);

  vec2 at = onCaption / CAPTION + vec2(0.5, 0.0);
  vec4 words = texture(placard, at) * float(at == clamp(at, 0.0, 1.0));
  gl_FragColor = vec4(lit * (sum.rgb / max(sum.a, 1e-4) * (1.0 - words.a) + words.rgb), 1.0);
}
