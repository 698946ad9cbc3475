// Open water, and the surface overhead.
varying vec3 vRay;

uniform int waves;

const float WATER_INDEX = 1.33;

// The slope of the surface at a point, in metres: a sum of waves in many directions, from 9 m long down. Each is finer
// than the last, is warped by the slope so far, and has a winding crest. z is the variance of those too fine to show.
vec3 slopeAt(vec2 point, float blur) {
  vec3 slope = vec3(0.0, 0.0, 0.0012 * float(12 - waves));
  vec2 wave = vec2(0.62, 0.31);
  float beat = 83.0;
  for (int n = 0; n < waves; n++) {
    float size = length(wave);
    float angle = dot(point + 0.7 * slope.xy, wave) + beat * swell + 1.6 * sin(0.37 * dot(point, vec2(-wave.y, wave.x)) + beat);
    float shown = ramp(2.5, 0.7, blur * size);
    slope += vec3((0.06 + 0.003 * float(n)) * wave / size * cos(angle) * (1.0 + 0.5 * sin(angle)) * shown, 0.0012 * (1.0 - shown));
    wave = mat2(-1.02, 0.93, -0.93, -1.02) * wave;
    // In deep water a wave's frequency goes as the root of its wavenumber.
    beat = floor(1.17 * beat);
  }
  return slope;
}

// The sky in a direction in the air, in units of daylight. Rough water spreads the sun.
vec3 skyLight(vec3 direction, float roughness) {
  vec3 sun = vec3(WATER_INDEX * sunward.xy, 0.0);
  sun.z = sqrt(1.0 - dot(sun, sun));
  float away = 1.0 - dot(direction, sun);
  float spread = 0.0005 + 0.1 * roughness;
  vec3 sky = mix(vec3(0.85, 1.4, 1.55), vec3(0.14, 0.66, 1.25), smoothstep(0.0, 0.6, direction.z));
  // Fair-weather clouds, which the waves break into flakes.
  vec2 aloft = 3.0 * direction.xy / (abs(direction.z) + 0.25);
  aloft += 0.7 * sin(1.7 * aloft.yx + swell);
  sky = mix(sky, vec3(1.1, 1.45, 1.55), 0.6 * smoothstep(0.15, 0.9, sin(aloft.x + 1.0) * sin(1.3 * aloft.y)));
  return sky + vec3(1.0, 0.96, 0.85) * (2.0 * exp(-24.0 * away) + mix(0.004, 0.04, glitter) / spread * exp(-away / spread));
}

// From below, the whole sky lies within 49 degrees of upright: Snell's window. Outside it the surface is a mirror.
vec3 surfaceLight(vec3 ray, vec3 slope) {
  vec3 normal = normalize(vec3(slope.xy, -1.0));
  float cosine = max(-dot(ray, normal), 0.0);
  float squared = 1.0 - WATER_INDEX * WATER_INDEX * (1.0 - cosine * cosine);
  float edge = 0.02 + 1.6 * sqrt(slope.z);
  float inWindow = ramp(-edge, 0.2 + edge, squared);
  vec3 outside = normalize(WATER_INDEX * ray + (WATER_INDEX * cosine - sqrt(max(squared, 0.0))) * normal);
  vec3 mirrored = reflect(ray, normal);
  // A facet that tilts toward the window gets more of the light that other waves have sent sideways.
  vec3 mirror = waterLight(mirrored) * (1.0 + 2.0 * cosine * cosine * cosine) * max(1.0 + 2.2 * (cosine - ray.z), 0.3);
  mirror *= shaftsAlong(mirrored, 3.0 * visibility);
  // One that tilts toward the sun lets more of it in.
  float sunny = max(1.0 + 1.6 * dot(slope.xy, normalize(sunward.xy)), 0.3);
  return mix(mirror, 0.7 * sunny * daylight(surface) * skyLight(outside, slope.z), inWindow);
}

void main() {
  vec3 ray = normalize(vRay);
  // Cameras stay under water, but a headset's wearer can stand up.
  float range = max(surface - eye.z, 0.01 * visibility) / max(ray.z, 1e-3);
  // Where the visibility is fitted to the school, the waves grow with it.
  vec2 point = SEA_VISIBILITY * (eye.xy + range * ray.xy) / visibility;
  float blur = length(fwidth(point));
  vec3 light = waterLight(ray) * shaftsAlong(ray, 3.0 * visibility);
  if (range < 3.0 * visibility) light = mix(light, surfaceLight(ray, slopeAt(point, blur)), transmittance(range));
  float grain = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.0671, 0.00584))));
  gl_FragColor = vec4(toneMap(light) + (grain - 0.5) / 255.0, 1.0);
}
