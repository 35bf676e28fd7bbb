# The office building of complying.yaml with planted faults, each marked FAULT, and a few departures marked ADVISORY.
format: 1
name: 滨河办公楼 B 座
standard: rolled-plate-wall

building:
  system: frame-wall
  occupancy: office
  height: 40.8 m
  width: 6.5 m              # ADVISORY: too slender
  irregularPlan: false
  irregularElevation: false
  intensity: 7(0.15g)
  category: C
  siteClass: II
  wallGrade: 3
  frameGrade: 4             # FAULT: the table gives grade 3
  safetyClass: 2
  importanceFactor: 0.9     # FAULT: below 1.0
  periodX: 1.42 s
  periodY: 1.51 s
  floorFrequency: 6.5 Hz
  floorAcceleration: 0.03 m/s2
  analysis: {nonlinearMethod: pushover, nonStructuralCredited: true}   # FAULT: the infill is counted on

storeys:
  - {id: B1, height: 3600, basement: true}
  - {id: 1, height: 4200, weight: 6200, shearX: 2678, shearY: 2544, windDrift: 1/2938, seismicDrift: 1/1836, rareDrift: 1/334, torsionRatio: 1.21, strengthRatio: 0.6}   # FAULT: far weaker than the storey above
  - {id: 2, height: 3300, weight: 6200, shearX: 2646, shearY: 2514, windDrift: 1/2163, seismicDrift: 1/1352, rareDrift: 1/246, torsionRatio: 1.20, strengthRatio: 1.04}
  - {id: 3, height: 3300, weight: 6200, shearX: 2579, shearY: 2450, windDrift: 1/1718, seismicDrift: 1/1074, rareDrift: 1/195, torsionRatio: 1.19, strengthRatio: 1.04}
  - {id: 4, height: 3300, weight: 6200, shearX: 2478, shearY: 2354, windDrift: 1/1459, seismicDrift: 1/912, rareDrift: 1/166, torsionRatio: 1.18, strengthRatio: 1.04}
  - {id: 5, height: 3300, weight: 6200, shearX: 2341, shearY: 2224, windDrift: 1/1309, seismicDrift: 1/818, rareDrift: 1/149, torsionRatio: 1.17, strengthRatio: 1.04}
  - {id: 6, height: 3300, weight: 6200, shearX: 2170, shearY: 2062, windDrift: 1/1226, seismicDrift: 1/766, rareDrift: 1/139, torsionRatio: 1.16, strengthRatio: 1.04}
  - {id: 7, height: 3300, weight: 6200, shearX: 1964, shearY: 1866, windDrift: 1/1186, seismicDrift: 1/741, rareDrift: 1/135, torsionRatio: 1.15, strengthRatio: 1.04}
  - {id: 8, height: 3300, weight: 6200, shearX: 1724, shearY: 1638, windDrift: 1/1179, seismicDrift: 1/737, rareDrift: 1/134, torsionRatio: 1.14, strengthRatio: 1.04}
  - {id: 9, height: 3300, weight: 6200, shearX: 1448, shearY: 1376, windDrift: 1/1200, seismicDrift: 1/750, rareDrift: 1/136, torsionRatio: 1.13, strengthRatio: 1.04}
  - {id: 10, height: 3300, weight: 6200, shearX: 1138, shearY: 1081, windDrift: 1/1243, seismicDrift: 1/777, rareDrift: 1/141, torsionRatio: 1.12, strengthRatio: 1.04}
  - {id: 11, height: 3300, weight: 6200, shearX: 794, shearY: 754, windDrift: 1/1309, seismicDrift: 1/818, rareDrift: 1/149, torsionRatio: 1.11, strengthRatio: 1.04}
  - {id: 12, height: 3300, weight: 6200, shearX: 414, shearY: 393, windDrift: 1/1394, seismicDrift: 1/871, rareDrift: 1/158, torsionRatio: 1.10}

details:
  rolled:
    type: wall
    storeys: B1..12
    steel: Q355B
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
  lower:
    thickness: 200
    plateThickness: 5
    concrete: C40
    endTubes: [{id: tube, length: 200, thickness: 200, plateThickness: 8, steel: Q355B, concrete: C40}]
  upper:
    thickness: 160
    plateThickness: 4
    concrete: C35
    endTubes: [{id: tube, length: 200, thickness: 160, plateThickness: 6, steel: Q355B, concrete: C35}]

members:
  - id: W1
    use: [rolled, lower]
    storeys: B1..6
    shape: straight
    length: 2500
    compressionResistance: 14500
    momentResistance: 6200
    outOfPlaneResistance: 420
    shearResistance: 3300
    forces: [{id: C1, situation: persistent, N: 6400, Mx: 1935, My: 30, V: 562}, {id: C2, situation: seismic, N: 7040, Mx: 4300, My: 39, V: 1250}]
    byStorey:
      1:   # FAULT: passes with the printed 0.8, but not with the 0.85 of GB 55002
        forces: [{id: C2, Mx: 7500}]
      2:   # FAULT: overloaded in shear
        forces: [{id: C2, V: 4100}]
      3..6:
        forces: [{id: C1, situation: persistent, N: 4900, Mx: 1305, My: 30, V: 459}, {id: C2, situation: seismic, N: 5390, Mx: 2900, My: 39, V: 1020}]
  - id: W2
    use: [rolled, upper]
    storeys: 7..12
    shape: straight
    length: 2500
    ties: bolts-and-trusses
    boltPattern: staggered
    boltSpacing: 550
    screwSpacing: 275
    compressionResistance: 10200
    momentResistance: 4500
    shearResistance: 2600
    forces: [{id: C1, situation: persistent, N: 2900, Mx: 765, V: 324}, {id: C2, situation: seismic, N: 3190, Mx: 1700, V: 720}]
    byStorey:
      8: {facing: trough-to-crest}           # FAULT: the plates are nested
      9: {plateThickness: 3.5}               # FAULT: plates under 4 mm; ADVISORY: the bolts are then too far apart
      10: {thickness: 130, waveHeight: 25}   # FAULT: 72 mm between the troughs
      11: {endTubes: [{id: tube, thickness: 120}]}       # FAULT: a tube narrower than 130 mm
      12: {endTubes: [{id: tube, plateThickness: 12}]}   # FAULT: too much steel for the concrete
  # The corner tube belongs to both limbs. The long one adds a larger tube at its tip.
  - id: W3
    use: [rolled, lower]
    shape: L
    limbs:
      - id: long
        length: 2600
        endTubes:
          - {id: tube, length: 200, thickness: 200, plateThickness: 8, steel: Q355B, concrete: C40}
          - {id: tip, length: 300, thickness: 200, plateThickness: 10, steel: Q355B, concrete: C40}
        compressionResistance: 15800
        momentResistance: 7000
        shearResistance: 3400
        forces: [{id: C1, situation: persistent, N: 6100, Mx: 2070, V: 585}, {id: C2, situation: seismic, N: 6710, Mx: 4600, V: 1300}]
      - id: short
        length: 1240
        compressionResistance: 7600
        tensionResistance: 6100
        momentResistance: 1900
        shearResistance: 1700
        forces:
          - {id: C1, situation: persistent, N: 2700, Mx: 380, V: 170}
          - {id: C2, situation: seismic, N: 4100, Mx: 900, V: 420}
          - {id: C3, situation: seismic, N: -350, Mx: -860, V: -400}
    byStorey:
      5: {tubeJoint: bolted}   # ADVISORY: not welded
  - id: KZ1
    type: frame-member
    storeys: B1..12
    compressionResistance: 9800
    momentResistance: 760
    outOfPlaneResistance: 760
    shearResistance: 2100
    forces: [{id: C1, situation: persistent, N: 5600, Mx: 117, My: 60, V: 58}, {id: C2, situation: seismic, N: 6160, Mx: 260, My: 78, V: 130}]
    byStorey:
      B1: {forces: [{id: C1, N: 10400}]}   # FAULT: overloaded in compression
  - id: KL1
    type: frame-member
    storeys: B1..12
    momentResistance: 560
    shearResistance: 780
    sections:
      - {id: end, forces: [{id: C1, situation: persistent, N: 0, Mx: -330, V: 240}, {id: C2, situation: seismic, N: 0, Mx: -510, V: 290}]}
      - {id: midspan, forces: [{id: C1, situation: persistent, N: 0, Mx: 260, V: 0}, {id: C2, situation: seismic, N: 0, Mx: 220, V: 60}]}

connections:
  - id: J1
    type: joint
    storeys: B1..12
    seismicFactor: 0.75
    momentResistance: 640
    shearResistance: 620
    forces: [{id: C1, situation: persistent, N: 0, Mx: -330, V: 240}, {id: C2, situation: seismic, N: 0, Mx: -510, V: 290}]
    byStorey:
      4: {momentResistance: 360}   # FAULT: too weak for the seismic moment
