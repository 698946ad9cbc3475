uniform mat4 viewProjection;

// A vertex that is put here is not drawn.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

// Whether a ball is wholly outside the picture. Most instances are, and their vertices then cost next to nothing.
bool isUnseen(vec3 centre, float radius) {
  vec4 clip = viewProjection * vec4(centre, 1.0);
  mat3 rows = transpose(mat3(viewProjection[0].xyw, viewProjection[1].xyw, viewProjection[2].xyw));
  vec2 margin = radius * sqrt(vec2(dot(rows[0], rows[0]), dot(rows[1], rows[1])) + 1.0);
  return any(greaterThan(abs(clip.xy) - clip.w, 1.3 * margin));
}

