# The design that this pack's examples start from.
format: 1
standard: tube-bundle-wall
building: {system: wall, height: 87 m, intensity: 7(0.10g), category: C, safetyClass: 2, forcesAmplified: true, pinnedBeams: false}
storeys:
  - {id: 1, height: 2900}
  - {id: 2, height: 2900}
  - {id: 3, height: 2900}
  - {id: 4, height: 2900}
details:
  plain: {shape: straight, thickness: 150, length: 1800, plateThickness: 4, steel: Q345, forming: cold-formed, concrete: C40}
members:
  - id: W1
    type: wall
    storey: 1
    use: plain
    forces:
      - {id: C1, situation: persistent, N: 3000, Mx: 1000, V: 500}
