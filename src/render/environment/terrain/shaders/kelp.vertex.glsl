// How far up the stalk, how far along the blade (or −1 on the stalk itself), and how far across.
attribute vec3 position;
// The frond's foot and its length.
attribute vec4 root;
// How it leans in x and y, its phase, and a number from 0 to 1 for its colour.
attribute vec4 habit;

// How far along and across its blade a point is.
varying vec2 vBlade;
varying vec3 vSeen;
varying vec3 vVeil;

const vec2 CURRENT = vec2(0.8, 0.6);

// The surge, which travels through the forest and up each frond.
vec2 surgeAt(float rise) {
  float phase = 0.2 * dot(root.xy, CURRENT) - 0.35 * rise;
  float time = glitter * swell;
  return CURRENT * sin(47.0 * time + phase) + 0.45 * vec2(-CURRENT.y, CURRENT.x) * sin(31.0 * time + 1.3 * phase + habit.z);
}

// What is too long for the depth floats along under the surface.
vec3 stalkAt(float rise) {
  float room = max(surface - 0.35 - root.z, 0.5);
  float spare = rise - room;
  float afloat = 0.5 * (spare + sqrt(spare * spare + 1.0));
  vec2 drift = 0.36 * habit.xy * sqrt(rise) + 0.07 * sin(1.1 * rise + habit.zz + vec2(0.0, 1.5)) + 0.013 * rise * rise * CURRENT + 0.075 * rise * surgeAt(rise);
  return root.xyz + vec3(drift + afloat * normalize(CURRENT + 2.0 * habit.xy), rise - afloat);
}

void main() {
  gl_Position = NOWHERE;
  if (isUnseen(root.xyz + vec3(0.0, 0.0, 0.5 * root.w), 0.75 * root.w + 1.0)) return;
  float rise = position.x * root.w;
  vec3 point = stalkAt(rise);
  // Fronds part before the camera.
  vec3 fromEye = point - eye;
  point.xy += fromEye.xy / (length(fromEye.xy) + 0.02) * 1.1 * min(rise, 1.0) * ramp(2.6, 0.0, length(fromEye * vec3(1.0, 1.0, 0.7)));
  vec3 ray = normalize(point - eye);
  vec3 normal = -ray;
  vec3 albedo = mix(vec3(0.1, 0.045, 0.012), vec3(0.5, 0.22, 0.03), habit.w * habit.w) * (0.75 + 0.35 * sin(91.0 * position.x + 9.0 * habit.z));
  if (position.y < 0.0) {
    point += 0.013 * position.z * normalize(cross(ray, vec3(0.05, 0.0, 1.0)));
    albedo *= 0.45;
  } else {
    // Blades stand round the stalk, and trail with the water.
    float turn = 211.0 * position.x + habit.z;
    float size = (0.42 + 0.028 * root.w) * (0.85 + 0.4 * sin(3.7 * turn));
    vec3 outward = vec3(cos(turn), sin(turn), 0.8);
    vec3 trail = vec3(0.55 * CURRENT + 0.5 * surgeAt(rise + 3.0), 0.45 * sin(5.3 * turn) - 0.85);
    vec3 along = normalize(outward + 1.3 * position.y * trail);
    float twist = 2.0 * turn + position.y * (1.2 + 0.5 * sin(131.0 * glitter * swell + turn));
    vec3 level = normalize(cross(along, vec3(0.0, 0.02, 1.0)));
    vec3 across = cos(twist) * level + sin(twist) * cross(along, level);
    point += size * (position.y * along + 0.095 * position.z * across);
    point.z = min(point.z, surface - 0.05);
    normal = cross(along, across);
    albedo *= 0.85 + 0.25 * sin(7.1 * turn);
  }
  // A blade is thin, so it passes light, and glows when the sun is behind it. The canopy shades what is below.
  float behind = 0.5 + 0.5 * dot(ray, sunward);
  float open = 0.3 + 0.7 * ramp(0.0, 9.0, rise);
  vec3 sun = daylight(point.z) * (1.0 - 0.8 * schoolShadow(point)) * (0.3 + 0.7 * abs(dot(normal, sunward)));
  vec3 light = albedo * open * (ambientLight(vec3(0.0), point.z) + sun * (0.5 + 3.0 * behind * behind * behind));

  float range = distance(point, eye);
  vBlade = position.yz;
  vVeil = throughWater(vec3(0.0), (point - eye) / range, range);
  vSeen = light * transmittance(range);
  gl_Position = viewProjection * vec4(point, 1.0);
}
