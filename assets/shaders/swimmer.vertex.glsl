// Bends a body that lies along x, head first and of length 1, and puts it between two poses.
in vec3 position;
in vec3 normal;
// From −1 on the belly to 1 on the back, then 1 on a fin and 0 elsewhere.
in vec2 skin;
// A place is a position and the tail's phase in turns, which is negative for an empty seat. A turn is a quaternion.
in vec4 placeBefore;
in vec4 turnBefore;
in vec4 placeAfter;
in vec4 turnAfter;

uniform mat4 viewProjection;
uniform float blend;
uniform float period;
// The body's length, how much that varies, the x that sits at the position, and the tail's swing.
uniform vec4 build;
// The way that the tail beats: along y for a fish, and along z for a dolphin.
uniform vec3 stroke;
// The school's centre and mean radius.
uniform vec4 school;
// From 0 for a school that the light passes through, to 1 for a solid one.
uniform float thickness;

out vec3 vOffset;
out vec3 vNormal;
out vec3 vBody;
out vec2 vSkin;
// How much sunlight reaches it, and a number from 0 to 1 that is the swimmer's own.
out vec2 vLight;
flat out int vInstance;

vec3 rotate(vec4 turn, vec3 vector) {
  return vector + 2.0 * cross(turn.xyz, cross(turn.xyz, vector) + turn.w * vector);
}

// The school shades itself: the longer the way out of it toward the sun, the darker.
float sunlit(vec3 point) {
  vec3 offset = (point - school.xyz) / (1.45 * school.w);
  float along = dot(offset, SUN);
  float way = sqrt(max(along * along + 1.0 - dot(offset, offset), 0.0));
  return exp(-2.3 * thickness * clamp(0.8 * way - 2.0 * along - 0.12, 0.0, 1.5 * way + 0.5));
}

void main() {
  vec3 travel = placeAfter.xyz - placeBefore.xyz;
  if (period > 0.0) travel -= period * round(travel / period);
  // A seat that has changed hands takes nothing over from the last swimmer in it.
  float share = placeBefore.w < 0.0 || length(travel) > 30.0 * build.x ? 1.0 : blend;
  vec3 centre = placeBefore.xyz + share * travel;
  vec4 turn = normalize(mix(turnBefore, turnAfter, share));
  float phase = placeBefore.w + share * fract(placeAfter.w - placeBefore.w);

  // A wave runs from the head to the tail, and grows on its way.
  float aft = 0.5 - position.x;
  float angle = 6.2832 * (phase - 0.85 * aft);
  float swing = build.w * (0.16 - 0.7 * aft + 1.54 * aft * aft);
  float slope = build.w * (3.08 * aft - 0.7) * sin(angle) - 5.34 * swing * cos(angle);
  vec3 bent = position - vec3(build.z, 0.0, 0.0) + stroke * swing * sin(angle);

  float own = fract(0.618034 * float(gl_InstanceID & 4095));
  vec3 point = centre + rotate(turn, bent) * build.x * (1.0 + build.y * (2.0 * own - 1.0));

  vOffset = point - eye;
  vNormal = rotate(turn, normal + vec3(slope * dot(normal, stroke), 0.0, 0.0));
  vBody = position;
  vSkin = skin;
  vLight = vec2(sunlit(point), own);
  vInstance = gl_InstanceID;
  gl_Position = placeAfter.w < 0.0 ? vec4(2.0, 2.0, 2.0, 1.0) : viewProjection * vec4(point, 1.0);
}
