// Lights a hunter. Its kind's `paint` and `paintMouth` are appended to this source.
varying vec3 vOffset;
varying vec3 vNormal;
varying vec3 vBody;
varying vec4 vSkin;
varying vec4 vState;

// A place on the body at rest. `blur` is the size of a pixel there.
struct Spot {
  vec3 body;
  float blur;
  // −1 on the trunk, and else the fin's place in the outline's list.
  float fin;
  // On the trunk: from −1 on the belly to 1 on the back, the same from 0 to 1 by angle, and the angle above the lip.
  float height;
  float around;
  float overLip;
  // On a fin, from 0 to 1: from its leading edge to its trailing one, and from its root to its tip.
  float chord;
  float span;
};

// A colour, and the height of the skin's relief in body lengths.
vec4 paint(Spot spot);
// `inward` runs from 0 at the lip to 1 in the middle of the jaw.
vec3 paintMouth(Spot spot, float inward, float isUpper);

// 1 within `radius` of a line or a point, and 0 beyond. A mark that is smaller than a pixel fades.
float within(float radius, float gap, Spot spot) {
  return ramp(radius + spot.blur, radius - spot.blur, abs(gap)) * min(1.0, 1.5 * radius / spot.blur);
}

float isFin(float place, Spot spot) {
  return step(abs(spot.fin - place), 0.5);
}

// The line of the closed mouth, from the x of its corner forward.
float lips(float corner, float width, Spot spot) {
  return within(width, spot.overLip * length(spot.body.yz), spot) * ramp(corner - 0.006, corner, spot.body.x) * isFin(-1.0, spot);
}

// A row of pointed teeth along the lip, so far apart.
float teeth(float apart, float inward, Spot spot) {
  float along = (spot.body.x - abs(spot.body.y)) / apart;
  return step(0.03, inward) * step(inward, 0.7 * abs(fract(along) - 0.5));
}

// Smooth blotches from about −1 to 1, of about a unit's size.
float blotches(vec3 point) {
  point += 0.9 * sin(1.7 * point.yzx + 0.6 * sin(3.1 * point.zxy));
  return dot(sin(2.0 * point), cos(1.3 * point.zxy)) / 1.5;
}

// Tilts a normal by the slope of a relief.
vec3 embossed(vec3 normal, float relief) {
  vec3 alongX = cross(dFdy(vOffset), normal);
  vec3 alongY = cross(normal, dFdx(vOffset));
  float area = dot(dFdx(vOffset), alongX);
  return normalize((abs(area) + 1e-20) * normal - sign(area) * (dFdx(relief) * alongX + dFdy(relief) * alongY));
}

void main() {
  float range = length(vOffset);
  vec3 ray = vOffset / range;
  vec3 point = vOffset + eye;
  float part = floor(vSkin.y + 0.5);
  float blur = 0.0002 + 0.5 * length(fwidth(vBody));
  Spot spot = Spot(vBody, blur, max(part, 0.0) - 1.0, clamp(vSkin.x, -1.0, 1.0), vSkin.z, vSkin.w, clamp(vSkin.x, 0.0, 1.0), clamp(vSkin.z, 0.0, 1.0));
  vec4 skin = paint(spot);
  vec3 normal = normalize(vNormal);
  // A sail has two sides. Near a fin's outline the normal must not turn, or it would catch the light.
  if (part > 0.0 && dot(normal, ray) > 0.3) normal = -normal;
  // The mouth is lit by what comes in from the front.
  if (part < 0.0) normal = normalize(0.5 * faceforward(normal, ray, normal) - ray);
  normal = embossed(normal, skin.a * vState.x);

  // Skin is speckled, which shows once a speck is larger than a pixel.
  skin.rgb *= 1.0 + 0.1 * blotches(170.0 * vBody) * ramp(0.006, 0.002, blur);
  float open = 1.0 - 0.5 * schoolShadow(point);
  float gloss = 1.0;
  if (part < 0.0) {
    skin.rgb = paintMouth(spot, vSkin.x, vSkin.z);
    open *= ramp(1.0, 0.3, vSkin.w) * smoothstep(0.0, 0.3, vState.z);
    gloss = 0.0;
  }
  // Light under water is scattered, so it wraps a little way round the body.
  float facing = max(0.8 * dot(normal, sunward) + 0.2, 0.0);
  vec3 sun = sunlight(point);
  vec3 light = open * skin.rgb * (ambientLight(normal, point.z) * vec3(0.95, 1.15, 1.25) + 1.15 * facing * sun);
  float grazing = 1.0 - min(abs(dot(normal, ray)), 1.0);
  vec3 bounced = reflect(ray, normal);
  light += gloss * (0.03 + 0.35 * grazing * grazing * grazing) * waterLight(bounced);
  light += gloss * 0.14 * open * sun * pow(max(dot(bounced, sunward), 0.0), 14.0);
  // Wet skin also mirrors the bright surface, whose waves break that into streaks that slide along the body.
  float streaks = smoothstep(-0.3, 0.9, blotches(3.0 * bounced + 1.2 * point / metre));
  light += gloss * 0.13 * open * streaks * smoothstep(0.1, 0.7, bounced.z) * daylight(point.z);

  // Its outline melts into the water, which it mirrors there.
  light = mix(light, waterLight(ray), 0.6 * gloss * step(part, 0.5) * grazing * grazing * grazing * grazing);

  // In the air it is a faint shadow on the sky, and it is lost where the surface turns into a mirror.
  float inAir = ramp(0.0, 0.05 * metre, vState.w) * step(eye.z, point.z - vState.w);
  float underWater = range * mix(1.0, clamp(1.0 - vState.w / max(vOffset.z, 1e-4), 0.0, 1.0), inAir);
  light = mix(light, 0.25 * waterLight(ray), inAir);
  float opacity = vState.y * mix(1.0, 0.6 * smoothstep(0.3, 0.7, ray.z), inAir);
  gl_FragColor = vec4(toneMap(throughWater(light, ray, underWater)), opacity);
}
