varying vec3 vStretch;

// Light is as bright as its sheet is squeezed. Where the sheet folds, its layers add up.
void main() {
  float area = vStretch.x * vStretch.y - vStretch.z * vStretch.z;
  gl_FragColor = vec4(vec3(1.2 * inversesqrt(area * area + 0.05) / CAUSTIC_PEAK), 1.0);
}
