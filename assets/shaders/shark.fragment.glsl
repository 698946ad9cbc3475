in vec3 vOffset;
in vec3 vNormal;
in vec3 vBody;
in vec2 vSkin;
in vec2 vLight;
flat in int vInstance;

uniform vec4 build;
// From 0 to 1 as each shark comes out of the blue, and back as it leaves.
uniform float presence[8];

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 normal = normalize(vNormal);
  normal = faceforward(normal, ray, normal);
  float blur = 0.0008 + fwidth(vBody.x);

  float belly = smoothstep(-0.2, -0.5, vSkin.x + 0.07 * sin(24.0 * vBody.x)) * (1.0 - vSkin.y);
  vec3 colour = mix(vec3(0.15, 0.2, 0.245), vec3(0.85, 0.85, 0.8), belly);
  float tip = smoothstep(0.13, 0.17, length(vBody.yz)) * vSkin.y;
  float slit = abs(mod(vBody.x + 6.0 * vBody.z * vBody.z, 0.013) - 0.0065);
  float gills = smoothstep(0.001 + blur, 0.0, slit) * step(abs(vBody.x - 0.3), 0.032) * smoothstep(0.028, 0.018, abs(vBody.z));
  float pupil = smoothstep(0.005 + blur, 0.005 - blur, length(vBody.xz - vec2(0.43, 0.005)));
  float jaw = abs(vBody.x - 0.425 + 22.0 * vBody.y * vBody.y);
  float mouth = smoothstep(0.003 + blur, 0.0, jaw) * smoothstep(-0.45, -0.6, vSkin.x) * (1.0 - vSkin.y);
  colour *= 1.0 - max(max(0.8 * tip, 0.6 * gills), max(pupil, 0.8 * mouth));

  float sunlit = 0.45 + 0.55 * clamp(vLight.x, 0.0, 1.0);
  float facing = mix(dot(normal, SUN), 0.25, 0.7 * vSkin.y);
  float dapple = 0.75 + 1.3 * facing * facing * caustics(22.0 * (vOffset + eye).xy / build.x);
  vec3 light = colour * (0.9 * waterLight(normal) + SUNLIGHT * sunlit * (0.2 + 1.2 * dapple * max(facing, 0.0)));
  float grazing = 1.0 - abs(dot(normal, ray));
  light += waterLight(reflect(ray, normal)) * (0.04 + 0.45 * grazing * grazing * grazing);
  gl_FragColor = vec4(develop(throughWater(light, ray, range)), presence[vInstance]);
}
