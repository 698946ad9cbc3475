// Open water: the surface overhead, and the shafts of sun that hang from it.
varying vec3 vRay;

uniform int shafts;

const float WATER_INDEX = 1.33;

// The slope of the surface: a sum of waves in many directions. Each is finer than the last, is warped by the slope so far,
// and has a winding crest.
vec2 slopeAt(vec2 point, float blur) {
  vec2 slope = vec2(0.0);
  vec2 wave = vec2(0.83, 0.41);
  float beat = 37.0;
  for (int n = 0; n < 10; n++) {
    float size = length(wave);
    float angle = dot(point + 1.6 * slope, wave) + beat * swell + 1.5 * sin(0.4 * dot(point, vec2(-wave.y, wave.x)) + beat);
    slope += 0.062 * wave / size * cos(angle) * (1.0 + 0.5 * sin(angle)) * ramp(2.0, 0.5, blur * size);
    wave = mat2(-0.93, 0.85, -0.85, -0.93) * wave;
    beat = floor(1.14 * beat);
  }
  return slope;
}

// From below, the whole sky lies within 49 degrees of upright: Snell's window. Outside it the surface is a mirror.
vec3 surfaceLight(vec3 ray, vec2 point, float blur) {
  vec3 normal = normalize(vec3(slopeAt(point, blur), -1.0));
  float cosine = -dot(ray, normal);
  float inWindow = smoothstep(-0.04, 0.36, 1.0 - WATER_INDEX * WATER_INDEX * (1.0 - cosine * cosine));
  vec3 outside = normalize(ray - (WATER_INDEX - 1.0) * vec3(-normal.xy, 0.0) * 2.2);
  float glare = max(dot(outside, sunward), 0.0);
  vec3 sky = vec3(0.3, 0.8, 1.25) * (0.8 + 2.2 * pow(glare, 9.0)) + vec3(1.0, 0.97, 0.9) * (7.0 * pow(glare, 60.0) + 70.0 * pow(glare, 700.0));
  return mix(mix(waterLight(ray), waterLight(reflect(ray, normal)), 0.75), sky, inWindow);
}

// From 0 to about 1: how strongly the waves focus the sun into the column of water under a point of the surface.
float shaftAt(vec2 point) {
  point += 0.8 * sin(0.7 * point.yx + vec2(11.0, -13.0) * swell);
  float broad = 0.5 + 0.5 * sin(point.x + 7.0 * swell) * sin(1.2 * point.y - 5.0 * swell);
  return broad * broad * broad * (1.0 + 0.6 * sin(3.1 * (point.x - point.y) + 23.0 * swell));
}

void main() {
  vec3 ray = normalize(vRay);
  float grain = fract(43758.5 * sin(dot(gl_FragCoord.xy, vec2(0.1299, 0.7823))));
  float range = (surface - eye.z) / max(ray.z, 0.02);
  vec3 light = waterLight(ray);
  // The waves scale with `visibility`, so that they suit a school of any size.
  vec2 overhead = 38.0 * (eye.xy + range * ray.xy) / visibility;
  float blur = length(fwidth(overhead));
  float depth = range / visibility;
  if (ray.z > 0.0 && depth < 3.5) light = mix(light, surfaceLight(ray, overhead, blur), exp(-depth * vec3(1.2, 0.7, 0.6) - 0.25 * depth * depth));

  float lit = 0.0;
  float shaded = 0.0;
  float far = min(range, 1.3 * visibility);
  for (int n = 0; n < shafts; n++) {
    float share = (float(n) + 0.5) / float(shafts);
    vec3 point = eye + ray * far * share;
    float under = (surface - point.z) / visibility;
    float shadow = schoolShadow(point);
    vec2 entry = point.xy + sunward.xy * (surface - point.z) / sunward.z;
    lit += (shaftAt(30.0 * entry / visibility) - 0.12) * (1.0 - shadow) * exp(-1.7 * under - 1.2 * share);
    shaded += shadow * exp(-share);
  }
  light *= 1.0 - 0.55 * shaded / float(shafts);
  light += vec3(0.22, 0.95, 1.3) * daylight(eye.z) * (0.7 + 0.6 * dot(ray, sunward)) * lit / float(shafts) * far / visibility;
  gl_FragColor = vec4(toneMap(max(light, 0.0)) + (grain - 0.5) / 255.0, 1.0);
}
