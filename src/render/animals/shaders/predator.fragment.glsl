// Lights a predator. Each kind's `paint` function is prepended to this source.
varying vec3 vOffset;
varying vec3 vNormal;
varying vec3 vBody;
varying vec2 vSkin;
varying vec3 vLight;
// Its opacity, which fades in as it arrives and out as it leaves.
varying float vTint;

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 normal = normalize(vNormal);
  if (vSkin.y > 0.5) normal = faceforward(normal, ray, normal);
  vec3 colour = paint(vBody, vSkin, 0.0008 + fwidth(vBody.x));

  vec3 point = vOffset + eye;
  float sunlit = 0.45 + 0.55 * clamp(vLight.x, 0.0, 1.0);
  float facing = max(mix(dot(normal, sunward), 0.25, 0.7 * vSkin.y), 0.0);
  float dappled = mix(1.0, dapple(3.0 * point), facing);
  vec3 light = colour * (0.9 * waterLight(normal) + daylight(point.z) * sunlit * (0.2 + 1.3 * dappled * facing));
  float grazing = 1.0 - abs(dot(normal, ray));
  light += waterLight(reflect(ray, normal)) * (0.04 + 0.45 * grazing * grazing * grazing);
  gl_FragColor = vec4(toneMap(throughWater(light, ray, range)), vTint);
}
