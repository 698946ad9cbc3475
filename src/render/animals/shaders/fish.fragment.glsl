varying vec3 vOffset;
varying vec3 vNormal;
varying vec2 vSide;
varying vec3 vSkin;
varying vec4 vFin;
varying vec3 vFlank;
varying vec4 vLight;
varying float vTint;

// skin.ts paints it. Its alpha is how much of a mirror the skin is.
uniform sampler2D skinPicture;
// The eye's x and z on the body and its radius, and then the number of scales along the body.
uniform vec4 features;
uniform vec3 iris;
uniform vec2 build;
uniform vec3 palette[8];
uniform vec4 clearing;

float disc(float radius, float blur) {
  return ramp(radius + blur, radius - blur, distance(vSide, features.xy));
}

// The skin with its eye, which fades out as it shrinks to a pixel.
vec4 withEye(vec4 skin, float blur) {
  float radius = features.z;
  vec4 face = mix(skin, vec4(0.55 * skin.rgb, 0.2), disc(1.12 * radius, blur));
  face = mix(face, vec4(iris, 0.4), disc(radius, blur));
  face = mix(face, vec4(0.03, 0.03, 0.05, 0.0), disc(0.62 * radius, blur));
  return mix(skin, face, ramp(2.5 * radius, 0.6 * radius, blur));
}

// What a silver flank shows in a direction, besides the open water. From close by it breaks into bands of light, which
// slide along the body as it bends, and shift from violet to green.
vec3 sheenToward(vec3 direction, float blur) {
  float bands = sin(9.0 * direction.z + 1.6 * sin(5.0 * direction.x + 4.0 * direction.y));
  float sharp = ramp(0.06, 0.012, blur);
  vec3 tint = vec3(0.32, 0.78, 0.98) + sharp * vec3(0.1, -0.06, 0.03) * sin(7.0 * direction.z + 3.0 * direction.x);
  return tint * ramp(-1.3, 0.5, direction.z) * (1.0 + sharp * (0.5 * bands + 0.35 * bands * bands - 0.25));
}

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 point = vOffset + eye;
  // Multisampling evaluates a small triangle outside its edges, where varyings extrapolate far out of range.
  float height = clamp(vSkin.x, -1.0, 1.0);
  vec4 lit = clamp(vLight, 0.0, 1.0);
  vec4 fin = clamp(vFin, 0.0, 1.0);
  float isFin = step(0.5, vSkin.y);
  float blur = 0.0008 + 0.7 * length(fwidth(vSide));
  // Of a fish that is a pixel high, a pixel would show the dark back or the bright flank by chance, and the school would
  // be a scatter of specks. So it shows their mean.
  float tiny = smoothstep(0.25, 0.8, blur / build.y);
  vec4 skin = texture2D(skinPicture, vec2(vSide.x + 0.5, 0.5 + 0.5 * height), 1.4 * tiny - 0.7);
  lit.z = mix(lit.z, 0.4, 0.6 * tiny);
  vec3 normal = normalize(vNormal);
  // A fin has two sides. The trunk's normal must not be turned, or its outline would catch the light.
  if (isFin > 0.5) normal = faceforward(normal, ray, normal);
  normal = normalize(mix(normal, vec3(-ray.xy, 0.15), 0.85 * tiny));

  // A tint runs from 0 to 1, and is −1 for a fish that keeps its own colours.
  if (vTint > -0.5) {
    float place = 7.0 * clamp(vTint, 0.0, 1.0);
    vec3 colour = mix(palette[int(place)], palette[min(int(place) + 1, 7)], fract(place));
    colour *= 0.78 + 0.14 * normal.z + 0.18 * abs(dot(normal, ray));
    gl_FragColor = vec4(mix(colour, toneMap(waterLight(ray)), smoothstep(0.4, 3.0, range / visibility)), 1.0);
    return;
  }

  float rays = 1.0 - 0.2 * smoothstep(0.2, 1.0, sin(520.0 * vSkin.z)) * ramp(0.005, 0.002, blur) * (0.3 + 0.7 * height);
  skin = mix(withEye(skin, blur), vec4(fin.rgb * rays, 0.1), isFin);

  // Scales overlap in rows, and each lies a little askew.
  vec2 scale = features.w * vec2(vSide.x, 0.6 * build.y * height);
  float offMiddle = fract(scale.y) - 0.5;
  scale.x += 0.5 * floor(scale.y) + 0.9 * offMiddle * offMiddle;
  vec2 askew = fract(sin(floor(scale) * mat2(12.9, 78.2, 39.3, 11.1)) * 437.5) - 0.5;
  float scaly = ramp(0.4, 0.12, blur * features.w) * step(1.0, features.w) * ramp(0.31, 0.27, vSide.x) * (1.0 - isFin);
  vec3 colour = skin.rgb * skin.rgb * (1.0 - 0.16 * scaly * ramp(0.25, 0.0, fract(scale.x)));

  // The reflective platelets stand upright in the skin, however the body curves. So a silver fish mirrors the water
  // beside it, and is hard to see, until it rolls and they catch the sky.
  vec3 flank = normalize(vFlank);
  flank = faceforward(flank, ray, flank);
  vec3 mirror = normalize(mix(normal, flank, 0.6 * skin.a) + scaly * 0.05 * askew.xyx + vec3(0.0, 0.0, 0.14 * (lit.z - 0.3)));
  vec3 bounced = reflect(ray, mirror);
  vec3 mirrored = (0.15 + 1.1 * lit.y) * mirroredLight(bounced, 0.75 * lit.x + 0.4 * lit.y, point.z);
  // The platelets are not all parallel, so some catch the sky from any side. That is the sheen of a calm school.
  vec3 sheen = (0.15 * lit.x + 0.6 * lit.y) * (0.55 + 0.9 * lit.z * lit.z) * sheenToward(bounced, blur) * daylight(point.z);
  // A flank that has rolled toward the sky flashes, in a band that slides along it.
  sheen += glitter * smoothstep(0.25, 0.65, flank.z) * (0.25 + 0.9 * lit.y) * (0.7 + 0.45 * sin(9.0 * vSide.x + 12.0 * flank.z)) * vec3(0.5, 0.88, 1.0) * daylight(point.z);

  // Fins are thin, and as bright from below as from above.
  float facing = mix(0.5 + 0.5 * dot(normal, sunward), 0.55, isFin);
  float sun = lit.x * mix(1.0, dapple(point), facing);
  vec3 matte = daylight(point.z) * sun * facing * facing + (0.08 + lit.y) * ambientLight(normal, point.z);
  // The belly is in the body's own shade, the light from the side has lost its red, and no two fish are equally bright.
  float upper = mix(smoothstep(-0.75, 0.55, normal.z), 0.55, isFin);
  matte *= mix(vec3(0.26, 0.4, 0.5), vec3(0.95, 1.08, 1.1), upper) * (0.72 + 0.5 * lit.z);
  vec3 light = colour * mix(matte, mirrored + sheen, skin.a);
  // Wet skin shines at a grazing angle, whatever its colour.
  float grazing = 1.0 - abs(dot(normal, ray));
  light += (0.03 + 0.05 * grazing * grazing) * (mirrored + sheen) * (1.0 - isFin);
  // At its outline it mirrors the water behind it, so that the outline is soft and not inked.
  light = mix(light, waterLight(ray) * (0.55 + 0.6 * lit.y), 0.55 * grazing * grazing * (1.0 - isFin));
  // From below, the platelets are edge on and the belly is in the fish's own shadow, so it is a silhouette.
  light *= 1.0 - 0.8 * smoothstep(0.4, 0.9, ray.z);

  float contrast = lit.w * (1.0 - isFin * fin.a);
  // While a fish's mind is shown, fish with no role for it fade into the water's colour.
  if (clearing.w > 0.0) {
    light = min(light, 0.5);
    contrast *= 0.22;
  }
  light = mix(waterLight(ray) * (clearing.w > 0.0 ? 1.0 : 0.5 + 0.5 * lit.y), light, contrast);
  gl_FragColor = vec4(toneMap(throughWater(light, ray, range)), 1.0);
}
