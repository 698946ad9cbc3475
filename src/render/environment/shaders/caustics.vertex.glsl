// Refracts a sheet of sunlight through waves that repeat across the map, and lays it where it lands.
attribute vec3 position;

// How the waves stretch the sheet here: the Jacobian's two diagonal terms, and the other one.
varying vec3 vStretch;

void main() {
  vec2 shift = vec2(0.0);
  vStretch = vec3(1.0, 1.0, 0.0);
  for (int n = 0; n < 14; n++) {
    float turn = 2.39996 * float(n);
    // A whole number of crests each way, from about 1.7 m apart to 0.5 m.
    vec2 crests = floor((3.0 + 0.5 * float(n)) * vec2(cos(turn), sin(turn)) + 0.5);
    float count = length(crests);
    vec2 along = crests / count;
    float angle = 6.283185 * dot(crests, position.xy) + floor(52.0 * sqrt(count)) * swell + 1.7 * float(n * n);
    float bend = 0.37 - 0.012 * count;
    shift += bend * along * cos(angle) / (6.283185 * count);
    vStretch -= bend * sin(angle) * vec3(along * along, along.x * along.y);
  }
  gl_Position = vec4(2.0 * (position.xy + shift) - 1.0, 0.0, 1.0);
}
