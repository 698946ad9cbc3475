varying vec3 vOffset;
varying vec3 vNormal;
// The position in the rock's own frame, so that its texture moves with it. In the model's units.
varying vec3 vGrain;
varying float vOpen;

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 grain = vGrain / bodyLength;
  float fineness = ramp(0.3, 0.05, length(fwidth(grain)));
  float broad = valueNoise(0.35 * grain);
  float middle = valueNoise(1.1 * grain + 2.0 * broad);
  float fine = mix(0.5, valueNoise(4.3 * grain), fineness);
  float strata = valueNoise(vec3(0.15 * grain.xy, 1.7 * grain.z + 2.5 * broad));
  // Some of each triangle's own slope shows, which reads as split rock.
  vec3 facet = normalize(cross(dFdx(vOffset), dFdy(vOffset)));
  vec3 normal = normalize(vNormal) + 0.8 * faceforward(facet, ray, facet);
  normal = normalize(normal + vec3(0.9 * middle + 0.4 * fine - 0.65, valueNoise(1.3 * grain.yzx) - 0.5, 1.2 * strata - 0.6));

  vec3 colour = mix(vec3(0.12, 0.1, 0.09), vec3(0.52, 0.44, 0.35), 0.3 * middle + 0.2 * fine + 0.5 * strata);
  // Weed grows where the light falls, and sponges in the shade.
  float weed = smoothstep(0.8, 1.05, 0.55 * normal.z + 0.6 * broad + 0.25 * fine);
  float sponge = smoothstep(0.68, 0.76, 0.6 * valueNoise(0.6 * grain + 31.0) + 0.3 * middle + 0.15 * fine - 0.08 * normal.z);
  colour = mix(colour, vec3(0.2, 0.24, 0.07) * (0.6 + 0.8 * fine), 0.8 * weed);
  colour = mix(colour, mix(vec3(0.7, 0.22, 0.06), vec3(0.5, 0.13, 0.27), step(0.5, broad)) * (0.5 + fine), sponge);
  gl_FragColor = vec4(toneMap(throughWater(underSchool(colour, vOffset + eye, normal, vOpen), ray, range)), 1.0);
}
