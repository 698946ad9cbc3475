// x is the vertex's number.
attribute vec3 position;
// The coral's foot and its radius.
attribute vec4 place;
// The number of its shape, its turn about its own axis, and how that axis leans in x and y.
attribute vec4 form;
// Its colour, and how much its skin is a maze.
attribute vec4 tint;

// For each shape, a row of positions and a row of normals.
uniform highp sampler2D shapes;
// In its own radii: the distance by which a coral has shrunk to nothing.
uniform float drawnWithin;

varying vec3 vPoint;
// The position in the coral's own frame, in metres, and the share of maze.
varying vec4 vGrain;
// What reaches the eye: of the sky's light, for each unit of sunlight, and from the water between.
varying vec3 vAmbient;
varying vec3 vSunlit;
varying vec3 vVeil;

void main() {
  gl_Position = NOWHERE;
  if (isUnseen(place.xyz, place.w)) return;
  vec3 own = texelFetch(shapes, ivec2(position.x, 2.0 * form.x), 0).xyz;
  vec3 ownNormal = texelFetch(shapes, ivec2(position.x, 2.0 * form.x + 1.0), 0).xyz;
  vec3 up = normalize(vec3(form.zw, 1.0));
  vec3 side = normalize(cross(vec3(cos(form.y), sin(form.y), 0.0), up));
  mat3 axes = mat3(side, cross(up, side), up);
  float radius = place.w * ramp(drawnWithin, 0.75 * drawnWithin, distance(place.xyz, eye) / place.w);
  vec3 normal = axes * ownNormal;
  // Each colony is dented in a way of its own, so that copies of one shape do not look alike.
  own *= 0.9 + 0.1 * sin(5.0 * own.x + 3.0 * form.y) * sin(6.0 * own.y + 4.0 * own.z + place.x);
  // Light reaches its outer and upper parts, and not those that face its own axis. Growing edges are pale.
  float outer = length(own);
  float open = ramp(-0.05, 0.6, own.z) * ramp(0.2, 0.9, outer + 0.25 * max(ownNormal.z, 0.0));
  vec3 albedo = mix(tint.rgb, vec3(0.3, 0.27, 0.2) + 0.8 * tint.rgb, 0.55 * ramp(0.8, 1.0, outer));
  // Silt and algae dull every colony toward the colour of the rock.
  albedo = mix(albedo, vec3(0.4, 0.35, 0.25), 0.2);
  float sun = max(0.85 * dot(normal, sunward) + 0.15, 0.0);
#ifdef IS_FAN
  own.y += 0.07 * glitter * own.z * own.z * sin(67.0 * swell + 0.4 * place.x);
  vGrain = vec4(own, form.y);
  normal = up;
  sun = 0.55;
  albedo = tint.rgb;
#else
  vGrain = vec4(place.w * own + form.y, tint.w);
#endif
  vPoint = place.xyz + radius * (axes * own);

  vec3 offset = vPoint - eye;
  float range = length(offset);
  vVeil = throughWater(vec3(0.0), offset / range, range);
  vec3 seen = albedo * transmittance(range);
  vAmbient = seen * ambientLight(normal, vPoint.z) * (0.15 + 0.85 * open) * (1.0 - 0.3 * schoolShadow(vPoint));
  vSunlit = seen * sun * open;
#ifndef IS_FINE
  vAmbient += vSunlit * sunlight(vPoint);
#endif
  gl_Position = viewProjection * vec4(vPoint, 1.0);
}
