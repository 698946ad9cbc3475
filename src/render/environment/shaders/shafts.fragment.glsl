// For one direction from the eye: the mean sunlight in the water, as far as each of four ranges.
varying vec2 vAngles;

uniform int samples;

// How much more sun than usual the waves send into the water under a point of the surface, which is in metres.
float shaftAt(vec2 point, float blur) {
  point += 0.9 * sin(0.6 * point.yx + vec2(11.0, -13.0) * swell);
  float broad = sin(0.9 * point.x + 9.0 * swell) * sin(1.1 * point.y - 7.0 * swell);
  float fine = sin(3.7 * point.x + 1.3 * point.y + 47.0 * swell) * sin(4.3 * point.y - 1.1 * point.x - 59.0 * swell);
  float beam = max(0.55 * broad + 0.6 * fine * ramp(0.8, 0.2, blur), 0.0);
  return 0.3 * broad + 5.0 * beam * beam * beam - 0.11;
}

void main() {
  float sine = sin(vAngles.y);
  vec3 ray = SUN_AXES * vec3(sine * cos(vAngles.x), sine * sin(vAngles.x), cos(vAngles.y));
  // From here on, lengths are in visibilities.
  float depth = max(surface - eye.z, 0.0) / visibility;
  vec4 ranges = min(SHAFT_RANGES, (depth + 0.01) / max(ray.z, 1e-4));
  vec4 lit = vec4(0.0);
  vec4 weights = vec4(0.0);
  float near = 0.0;
  for (int n = 1; n <= samples; n++) {
    // Samples lie on cylinders about the ray of sun through the eye, so a shaft stays straight however few they are.
    float share = float(n) / float(samples);
    float aside = SHAFT_RANGES.w * share * (0.25 + 0.75 * share);
    float far = aside / sine;
    vec4 weight = max(exp(-1.3 * near) - exp(-1.3 * min(ranges, far)), 0.0);
    float range = 0.5 * (near + far);
    vec3 point = eye + visibility * min(range, 0.5 * (near + ranges.w)) * ray;
    float under = max(surface - point.z, 0.0) / visibility;
    float shaft = shaftAt(SEA_VISIBILITY * alongSun(eye + visibility * range * ray) / visibility, 0.3 * aside);
    // They come to a focus a little under the surface, and are brightest toward the sun. More samples even them out.
    float strength = (0.3 + 0.2 * ray.z) * sqrt(float(samples)) * exp(-1.7 * under) * smoothstep(0.0, 0.12, under) * smoothstep(0.0, 0.12, aside) * smoothstep(0.0, 0.4, sine);
    float shadow = schoolShadow(point);
    // Clouds of plankton, some metres across, make the water glow unevenly.
    vec3 cloud = 6.0 * point / visibility;
    cloud += 1.3 * sin(1.7 * cloud.yzx + 2.0 * swell);
    float murk = 0.3 * sin(cloud.x) * sin(cloud.y) * sin(1.6 * cloud.z);
    lit += weight * (1.0 + murk + mix(0.5, 1.0, glitter) * strength * shaft * (1.0 - shadow) - 0.7 * shadow);
    weights += weight;
    near = far;
  }
  gl_FragColor = 0.5 * lit / weights;
}
