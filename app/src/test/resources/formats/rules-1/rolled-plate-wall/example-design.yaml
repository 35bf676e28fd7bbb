# The design that this pack's examples start from.
format: 1
standard: rolled-plate-wall
building: {system: wall, height: 87 m, intensity: 7(0.10g), category: C, safetyClass: 2, importanceFactor: 1.0}
storeys:
  - {id: 1, height: 3000}
  - {id: 2, height: 3000}
  - {id: 3, height: 3000}
members:
  - id: W1
    type: wall
    storey: 1
    shape: straight
    thickness: 160
    length: 1800
    plateThickness: 4
    steel: Q345
    concrete: C40
    wave: symmetric-trapezoid
    facing: trough-to-trough
    troughWidth: 50
    slopeWidth: 20
    crestWidth: 50
    waveHeight: 20
    ties: bolts
    boltPattern: orthogonal
    boltSpacing: 400
    tubeJoint: welded
    endTubes:
      - {id: a, length: 200, thickness: 160, plateThickness: 6, steel: Q345, concrete: C40}
    forces:
      - {id: C1, situation: persistent, N: 3000, Mx: 1000, V: 500}
