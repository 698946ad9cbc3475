// Rock and sand, in the light that is left under a school. Lengths are in body lengths.

float hashCell(vec3 cell) {
  cell = fract(cell * vec3(0.1031, 0.1137, 0.0973));
  cell += dot(cell, cell.yzx + 19.19);
  return fract((cell.x + cell.y) * cell.z);
}

// Smooth noise from 0 to 1, with features of size 1.
float valueNoise(vec3 point) {
  vec3 cell = floor(point);
  vec3 share = smoothstep(0.0, 1.0, point - cell);
  vec2 unit = vec2(0.0, 1.0);
  vec4 low = vec4(hashCell(cell), hashCell(cell + unit.yxx), hashCell(cell + unit.xyx), hashCell(cell + unit.yyx));
  cell.z += 1.0;
  vec4 high = vec4(hashCell(cell), hashCell(cell + unit.yxx), hashCell(cell + unit.xyx), hashCell(cell + unit.yyx));
  vec4 layer = mix(low, high, share.z);
  vec2 row = mix(layer.xy, layer.zw, share.y);
  return mix(row.x, row.y, share.x);
}

// `open` is the fraction of the sky that nearby solids do not hide.
vec3 underSchool(vec3 colour, vec3 point, vec3 normal, float open) {
  vec3 ambient = ambientLight(normal, point.z) * (0.35 + 0.65 * open) * (1.0 - 0.3 * schoolShadow(point));
  return colour * (ambient + max(dot(normal, sunward), 0.0) * open * sunlight(point));
}
