varying vec3 vPoint;
varying vec3 vNormal;
varying vec2 vCover;

// crust.ts and shade-map.ts explain these.
uniform sampler2D crust;
uniform sampler2D shadeMap;
uniform vec3 shadeWindow;

const vec3 SAND = vec3(0.7, 0.59, 0.39);

// A vector's two coordinates in the plane that is most nearly square to `facing`.
vec2 flattened(vec3 vector, vec3 facing) {
  return facing.z > max(facing.x, facing.y) ? vector.xy : facing.x > facing.y ? vector.yz : vector.xz;
}

void main() {
  vec3 offset = vPoint - eye;
  float range = length(offset);
  vec3 normal = normalize(vNormal);
  vec3 facing = abs(normal) * vec3(1.0, 1.0, 1.1);
  vec2 place = flattened(vPoint, facing);
  vec2 across = flattened(dFdx(vPoint), facing);
  vec2 down = flattened(dFdy(vPoint), facing);
  // The texture is read at two sizes. A slow warp hides that it repeats, and makes the ripples wind.
  vec2 warp = sin(0.37 * place.yx + 1.4 * sin(0.23 * place));
  vec4 broad = textureGrad(crust, (place + 0.4 * warp.yx) / 11.3, across / 11.3, down / 11.3);
  vec4 close = textureGrad(crust, (place + 0.35 * warp) / 2.3, across / 2.3, down / 2.3);

  vec3 rock = broad.rgb * close.rgb;
  rock *= vec3(0.95, 0.82, 0.62) + 0.5 * rock;
  // Bare limestone shows in patches on what faces up. Its holes stay dark.
  float pale = smoothstep(0.45, 0.85, normal.z) * smoothstep(0.4, 0.6, broad.g + 0.1 * warp.x);
  rock = mix(rock, vec3(0.66, 0.61, 0.5) * smoothstep(0.22, 0.72, close.g), 0.7 * pale);
  // Further off, this stands in for the shade of corals that are too small to draw.
  rock *= 1.0 - 0.45 * ramp(4.0, 16.0, range) * ramp(0.75, 0.35, broad.r);
  vec3 sand = SAND * mix(close.a, 0.66, 0.6 * smoothstep(0.2, 1.0, warp.x * warp.y)) * (0.74 + 0.36 * broad.a);
  // Rubble lies in drifts, and a film of algae darkens the sand round it.
  float drift = smoothstep(0.4, 0.62, broad.g + 0.06 * warp.y);
  sand = mix(sand * (1.0 - 0.22 * drift), 0.75 * close.rgb * close.g, 0.8 * drift * ramp(0.52, 0.4, close.g));
  // Sand fills the rock's hollows first, and slides off what is steep.
  float bare = smoothstep(0.42, 0.56, (2.4 - 1.5 * normal.z) * vCover.x + 0.75 * (broad.g + 0.5 * close.g - 0.72) * min(4.0 * vCover.x, 1.0));
  vec3 albedo = mix(sand * (1.0 - 0.5 * vCover.x), rock, bare);

  vec2 onMap = (vPoint.xy - shadeWindow.xy) / shadeWindow.z;
  float isMapped = ramp(0.5, 0.4, length(onMap - 0.5)) * smoothstep(0.1, 0.5, normal.z);
  float open = vCover.y * mix(1.0, textureLod(shadeMap, onMap, 0.0).r, isMapped);
  vec3 light = ambientLight(normal, vPoint.z) * (0.2 + 0.8 * open) * (1.0 - 0.3 * schoolShadow(vPoint));
  light += max(dot(normal, sunward), 0.0) * open * sunlight(vPoint);
  gl_FragColor = vec4(toneMap(throughWater(albedo * light, offset / range, range)), 1.0);
}
