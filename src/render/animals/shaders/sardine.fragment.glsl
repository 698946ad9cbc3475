varying vec3 vOffset;
varying vec3 vNormal;
varying vec3 vBody;
varying vec2 vSkin;
varying vec3 vFlank;
varying vec3 vLight;
varying float vTint;

uniform vec3 palette[8];
uniform vec4 clearing;

float disc(vec2 offset, float radius, float blur) {
  return ramp(radius + blur, radius - blur, length(offset));
}

// The eye, the gill cover, the mouth and a row of spots. They fade out as they shrink to a pixel.
vec3 marked(vec3 colour, float blur) {
  vec2 side = vBody.xz;
  vec2 pupil = side - vec2(0.428, 0.012);
  float cover = length((side - vec2(0.39, -0.004)) * vec2(1.0, 0.85)) - 0.092;
  float gill = ramp(0.002 + blur, 0.0, abs(cover)) * step(side.x, 0.36);
  float mouth = ramp(0.001 + blur, 0.0, abs(side.y - 0.005 - 0.42 * (side.x - 0.5))) * step(0.44, side.x);
  float spots = disc(vec2(mod(side.x, 0.055) - 0.0275, side.y - 0.02), 0.0065 - 0.014 * (0.27 - side.x), blur) * step(abs(side.x - 0.1), 0.175);
  vec3 face = colour * mix(vec3(1.0), vec3(1.15, 1.03, 0.8), ramp(0.0, -0.02, cover));
  face = mix(face, vec3(1.1, 1.05, 0.85), disc(pupil, 0.019, blur)) * (1.0 - 0.5 * disc(pupil, 0.021, blur) + 0.5 * disc(pupil, 0.018, blur));
  face *= 1.0 - max(0.97 * disc(pupil, 0.0115, blur), max(0.5 * max(gill, mouth), 0.7 * spots));
  return mix(colour, face, ramp(0.035, 0.008, blur));
}

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 point = vOffset + eye;
  vec3 normal = normalize(vNormal);
  // A fin has two sides. The body's normal must not be turned, or its outline would catch the light.
  if (vSkin.y > 0.5) normal = faceforward(normal, ray, normal);
  // Multisampling evaluates a small triangle outside its edges, where these varyings extrapolate far out of range.
  vec2 skin = clamp(vSkin, vec2(-1.0, 0.0), vec2(1.0));
  vec3 lit = clamp(vLight, 0.0, 1.0);
  float blur = 0.0012 + length(fwidth(vBody.xz));

  // A tint runs from 0 to 1, and is −1 for a fish that keeps its own colours.
  if (vTint > -0.5) {
    float place = 7.0 * clamp(vTint, 0.0, 1.0);
    vec3 colour = mix(palette[int(place)], palette[min(int(place) + 1, 7)], fract(place));
    colour *= 0.78 + 0.14 * normal.z + 0.18 * abs(dot(normal, ray));
    gl_FragColor = vec4(mix(colour, toneMap(waterLight(ray)), smoothstep(0.4, 3.0, range / visibility)), 1.0);
    return;
  }

  // Countershading: a dark back, a blue line, and flanks like a mirror.
  float back = smoothstep(0.4, 0.78, skin.x);
  vec3 colour = mix(vec3(0.86, 0.88, 0.88), vec3(0.16, 0.52, 0.62), smoothstep(0.2, 0.55, skin.x));
  // From afar the back is paler, or a fish that is seen from above would be lost against the deep.
  colour = mix(colour, mix(vec3(0.025, 0.075, 0.11), vec3(0.13, 0.23, 0.28), smoothstep(0.02, 0.12, blur)) * (0.7 + 0.7 * lit.z), back);
  float rays = 0.75 + 0.25 * sin(70.0 * atan(vBody.z, abs(vBody.x + 0.3))) * ramp(0.01, 0.003, blur);
  colour = mix(marked(colour, blur), vec3(0.2, 0.27, 0.3) * rays, skin.y);

  // A fish's reflective platelets stand upright in its skin, however its body curves. So it mirrors the blue beside it, and
  // is hard to see, until it rolls and they catch the sky. Each scale lies a little askew.
  vec2 scale = vec2(46.0 * vBody.x, 5.5 * skin.x);
  float offMiddle = fract(scale.y) - 0.5;
  scale.x += 0.5 * floor(scale.y) + 0.9 * offMiddle * offMiddle;
  vec2 askew = fract(sin(floor(scale) * mat2(12.9, 78.2, 39.3, 11.1)) * 437.5) - 0.5;
  float scaly = ramp(0.012, 0.004, blur) * step(vBody.x, 0.3) * (1.0 - skin.y);
  vec3 flank = normalize(vFlank);
  flank = faceforward(flank, -normal, flank);
  vec3 mirror = normalize(mix(flank, normal, 0.5 + 0.5 * back) + scaly * 0.09 * askew.xyx + vec3(0.0, 0.0, 0.16 * (lit.z - 0.3)));
  colour *= 1.0 - 0.16 * scaly * ramp(0.25, 0.0, fract(scale.x));

  // Fins are thin, and as bright from below as from above.
  float facing = mix(0.5 + 0.5 * dot(normal, sunward), 0.5, skin.y);
  float sun = lit.x * lit.x * mix(1.0, dapple(point), facing);
  vec3 diffuse = daylight(point.z) * (1.7 * sun * facing * facing * facing + vec3(0.1, 0.17, 0.22) * lit.y);
  vec3 shine = (1.0 - 0.8 * skin.y) * (0.25 + 0.9 * lit.y) * mirroredLight(reflect(ray, mirror), sun + 0.15 * lit.y, point.z);
  // From below, the platelets are edge on and the belly is in the fish's own shadow, so it is a silhouette.
  vec3 light = colour * (diffuse + shine) * (1.0 - 0.9 * smoothstep(0.4, 0.9, ray.z));
  // While a fish's mind is shown, fish with no role for it fade into the water's colour.
  if (clearing.w > 0.0) light = mix(min(light, 0.5), waterLight(ray), 0.78);
  gl_FragColor = vec4(toneMap(throughWater(light, ray, range)), 1.0);
}
