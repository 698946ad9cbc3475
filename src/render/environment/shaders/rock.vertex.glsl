attribute vec3 position;
attribute vec3 normal;

uniform mat4 viewProjection;
uniform float floorHeight;
// The mesh's position and scale, and its rotation as a quaternion.
uniform vec4 place;
uniform vec4 turn;

varying vec3 vOffset;
varying vec3 vNormal;
varying vec3 vGrain;
varying float vOpen;

vec3 rotate(vec3 vector) {
  return vector + 2.0 * cross(turn.xyz, cross(turn.xyz, vector) + turn.w * vector);
}

void main() {
  vGrain = place.w * position;
  vec3 point = place.xyz + rotate(vGrain);
  vOffset = point - eye;
  vNormal = rotate(normal);
  vOpen = 0.45 + 0.55 * smoothstep(0.0, 3.0, (point.z - floorHeight) / bodyLength);
  gl_Position = viewProjection * vec4(point, 1.0);
}
