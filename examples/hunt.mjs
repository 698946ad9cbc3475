// What does a shark do to a mill? Run it with: node examples/hunt.mjs
import { simulate } from 'baitball';

const calm = await simulate('giant-vortex', { count: 1000 });
calm.step(500);

// A saved state goes on to the bit, so the shark is all that differs between the two.
const hunted = await simulate(calm.save());
hunted.send({ kind: 'release', predator: { kind: 'shark' } });

console.log('time,calm,hunted,caught');
for (let row = 0; row < 10; row++) {
  const rotations = [calm, hunted].map((school) => {
    school.step(100);
    return school.measure().rotation.toFixed(3);
  });
  console.log([calm.time.toFixed(0), ...rotations, hunted.caught].join());
}
