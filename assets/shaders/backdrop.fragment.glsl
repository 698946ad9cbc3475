in vec3 vRay;

// Beams fan out from the sun, so their pattern depends on the bearing round it alone.
float sunbeams(vec3 ray) {
  vec2 bearing = normalize(ray.xy - SUN.xy * ray.z / SUN.z + 1e-5);
  float broad = sin(9.0 * bearing.x + 7.0 * swell) * sin(11.0 * bearing.y - 5.0 * swell);
  float fine = sin(31.0 * bearing.x - 13.0 * swell + 2.0 * broad) * sin(37.0 * bearing.y + 11.0 * swell);
  float finest = sin(83.0 * (bearing.x + bearing.y) + 17.0 * swell + 3.0 * fine);
  return 0.55 * broad + 0.33 * fine + 0.12 * finest;
}

void main() {
  vec3 ray = normalize(vRay);
  float sunward = dot(ray, SUN);
  vec3 light = waterLight(ray);
  light *= 1.0 + 0.3 * sunbeams(ray) * smoothstep(-0.45, 0.45, ray.z) * smoothstep(1.0, 0.8, sunward);

  // The surface, far overhead: ripples, and the sun broken up in them.
  if (ray.z > 0.25) {
    vec2 surface = 13.0 * ray.xy / ray.z;
    float ripples = 0.6 * caustics(surface) + 0.4 * caustics(2.3 * surface.yx + 5.0);
    float glare = pow(max(sunward, 0.0), 70.0);
    light += SUNLIGHT * (0.3 * ripples * smoothstep(0.25, 1.0, ray.z) * ray.z + glare * (0.7 + 4.0 * ripples));
  }

  // A little grain keeps the long gradients from banding.
  float grain = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.0671, 0.00584)))) - 0.5;
  gl_FragColor = vec4(develop(light) + grain / 255.0, 1.0);
}
