// The water's light, shared by everything that is drawn. Colours are linear, and z is up.

uniform vec3 eye;
// The distance over which the water hides about two thirds of a thing.
uniform float visibility;
// An angle that goes round once in some minutes. Only whole multiples of it are used, so it wraps unseen.
uniform float swell;

const vec3 SUN = vec3(-0.26, 0.12, 0.958);
const vec3 SUNLIGHT = vec3(0.62, 0.92, 1.0);

// The light that arrives from open water in a direction.
vec3 waterLight(vec3 direction) {
  float height = direction.z;
  vec3 light = mix(vec3(0.0005, 0.008, 0.04), vec3(0.001, 0.05, 0.19), smoothstep(-0.95, 0.2, height));
  light += vec3(0.008, 0.2, 0.3) * smoothstep(-0.15, 1.0, height);
  float sunward = max(dot(direction, SUN), 0.0);
  sunward *= sunward;
  sunward *= sunward;
  return light + vec3(0.1, 0.42, 0.46) * sunward * sunward;
}

// A surface's light after its way through the water to the eye. Red is lost first.
vec3 throughWater(vec3 light, vec3 ray, float range) {
  float depth = range / visibility;
  vec3 kept = exp(-depth * vec3(1.35, 0.8, 0.7) - 0.35 * depth * depth);
  return mix(waterLight(ray), light, kept);
}

// Rolls highlights off, and encodes for the screen.
vec3 develop(vec3 light) {
  return pow(1.0 - exp(-1.25 * light), vec3(1.0 / 2.2));
}

// The net of light that the waves cast, between 0 and about 1.
float caustics(vec2 point) {
  point += 0.55 * sin(1.3 * point.yx + vec2(41.0, 53.0) * swell);
  point += 0.3 * sin(2.3 * point.yx - vec2(67.0, 59.0) * swell);
  float ridge = 1.0 - abs(sin(point.x) + sin(point.y) + sin(0.7 * (point.x - point.y))) / 3.0;
  ridge *= ridge;
  ridge *= ridge;
  return ridge * ridge;
}
