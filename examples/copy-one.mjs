// A sixth model: at each step, a fish copies the heading of just one of its neighbours, picked at random.

/** @type {import('baitball').ModelDefinition<'neighbours' | 'copying' | 'attraction' | 'noise'>} */
export default {
  name: 'copy-one',
  title: 'Copy one neighbour',
  parameters: {
    neighbours: { default: 6, range: [1, 20], whole: true, about: 'It picks among so many of its nearest.' },
    copying: { default: 3, range: [0, 5], about: 'How strongly it copies.' },
    attraction: { default: 1, range: [0, 5], about: 'How strongly it keeps with the others.' },
    noise: { default: 5, range: [0, 90], unit: 'degrees', about: 'The error in each turn.' },
  },
  compose: ({ neighbours, copying, attraction, noise }, systems) => [
    systems.zones({ repulsion: 1, attraction: 15 }),
    systems.nearest(neighbours, 15),
    systems.repulsion(2),
    systems.attraction(attraction),
    systems.rule('alignment', (fish) => {
      const other = fish.neighbours[Math.floor(fish.random() * fish.neighbours.length)];
      if (other) fish.steer(other.heading, copying);
    }),
    systems.noise(noise),
    systems.swim(90),
  ],
};
