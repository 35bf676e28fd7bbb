format: 1
from: ../example-design.yaml
subject: W1
given: {direction: x, 1: {shearX: 1000, shearY: 500}}
examples:
  - name: 4.1.1 a sound layout
    given: {seismicShear: 300, standsOn: wall, building: {openingsAligned: true}, W3: {type: wall, use: plain, storey: 1, direction: y},
            W2: {type: wall, use: plain, storey: 2, direction: y}, W4: {type: wall, use: plain, storey: 2, direction: x}}
    expect: {4.1.1/base-shear: pass 1, 4.1.1/continuous: pass, W2: {4.1.1/base-shear: not-applicable}, building: {4.1.1/both-directions: pass, 4.1.1/openings: pass}}
  - name: 4.1.1 an unsound one
    given: {direction: y, seismicShear: 300, standsOn: transfer, building: {openingsAligned: false}}
    expect: {4.1.1/base-shear: fail 2, 4.1.1/continuous: fail, building: {4.1.1/both-directions: fail, 4.1.1/openings: fail}}
  - name: 4.1.2-a a tenth of the height governs
    given: {building: {height: 96 m}, 1: {height: 4200}}
    expect: {H_strengthened: 9.6 m, 3: {zone: bottom}, 4: {zone: above}}
  - name: 4.1.2 two storeys govern
    given: {building: {height: 24.1 m}, 1: {height: 4200}}
    expect: {H_strengthened: 7.1 m, 3: {zone: above}}
  - name: 4.1.2 up to 24 m, and down to the level of fixity
    given: {building: {height: 24 m, fixityDepth: 1}, 1: {basement: true}, 2: {basement: true}, 3: {height: 3600}}
    expect: {H_strengthened: 3.6 m, 1: {zone: below}, 2: {zone: bottom}, 3: {zone: bottom}, 4: {zone: above}}
  - name: 4.1.3 a straight wall
    expect: {4.1.3: fail should}
  - name: 4.1.3 an L-shaped wall
    given: {shape: L}
    expect: {4.1.3: pass}
  - name: 4.1.4-a grade 1 above the zone
    given: {storey: 4, situation: seismic, Mx: 1850, My: 10, V: 620, building: {intensity: 9, height: 60 m, forcesAmplified: false}}
    expect: {M_x: 2220 kN*m, M_y: 12 kN*m, V: 806 kN}
  - name: 4.1.4 already amplified
    like: 4.1.4-a
    given: {building: {forcesAmplified: true}}
    expect: {M_x: 1850 kN*m, V: 620 kN}
  - name: 4.1.4 grade 2
    like: 4.1.4-a
    given: {building: {intensity: 8(0.20g)}}
    expect: {M_x: 1850 kN*m, V: 620 kN}
  - name: 4.1.5-a grade 2 in the zone
    given: {situation: seismic, V: 740, building: {intensity: 8(0.20g), forcesAmplified: false}}
    expect: {eta_vw: 1.4, V: 1036 kN, M_x: 1000 kN*m}
  - name: 4.1.5 not in a persistent combination
    like: 4.1.5-a
    given: {situation: persistent}
    expect: {V: 740 kN}
  - name: 4.1.5 grade 1 at intensity 8, in a core behind a weak frame
    like: 4.1.5-a
    given: {building: {system: frame-core, height: 120 m}}
    pin: {weak_x: true}
    expect: {eta_vw: 1.6, V: 1302.4 kN, detailing_grade: 1}
  - name: 4.1.5-b grade 1 at intensity 9
    given: {situation: seismic, V: 900, Mx: 3100, Mwua: 5200, building: {intensity: 9, height: 60 m, forcesAmplified: false}}
    expect: {eta_vw: 1.8452, V: 1660.6 kN, 6.2.11: fail E5}
  - name: 4.1.5 which needs the resistance as built
    like: 4.1.5-b
    given: {Mwua: null}
    expect: {6.2.11: needs-data wall.forces.Mwua}
  # W_p = 150*14*436 + 8*422^2/4 = 1271768 mm3; times 305 MPa over 4 m is 96.972 kN.
  - name: 4.1.6-sound pinned beams
    subject: building
    given:
      analysis: {seismicFactor: 1.2}
      B1: {type: beam, storey: 1, depth: 450, flangeWidth: 150, webThickness: 8, flangeThickness: 14, steel: Q345, clearSpan: 4000,
           pinnedInPlane: true, perimeter: false, analysisShear: 100, designShear: 200}
    expect: {4.1.6/seismic-action: pass 1, 4.1.6/height: pass 0.96667, B1: {4.1.6/perimeter: pass, 4.1.6/beam-shear: pass 0.98486}}
  - name: 4.1.6 unsound ones
    like: 4.1.6-sound
    given: {height: 91 m, analysis: {seismicFactor: 1.0}, B1: {perimeter: true, designShear: 100}}
    expect: {4.1.6/seismic-action: fail, 4.1.6/height: fail, B1: {4.1.6/perimeter: fail, 4.1.6/beam-shear: fail}}
  - name: 4.1.1-storeys each storey needs walls both ways
    given: {W2: {type: wall, use: plain, storey: 1, direction: y}, W3: {type: wall, use: plain, storey: 4, direction: x}}
    expect: {building: {4.1.1/both-directions: fail}}
  - name: 4.1.1 but for a stair head
    like: 4.1.1-storeys
    given: {building: {height: 9 m}}
    expect: {building: {4.1.1/both-directions: pass}}
  - name: 4.1.1 walls in the basement alone show nothing
    given: {1: {basement: true}}
    expect: {building: {4.1.1/both-directions: needs-data}}
  - name: 4.1.1 a share that is small either way needs no direction
    given: {direction: null, seismicShear: 150}
    expect: {4.1.1/base-shear: pass 1}
  - name: 4.1.1 nor does one that is large either way
    given: {direction: null, seismicShear: 330}
    expect: {4.1.1/base-shear: fail 1.1}
  - name: 4.1.1 one between them does
    given: {direction: null, seismicShear: 300}
    expect: {4.1.1/base-shear: needs-data wall.direction}
  - name: 4.1.2 the walls are no lower than their storeys
    given: {building: {wallHeight: 20 m}, 4: {height: 60000}, W2: {type: wall, use: plain, storey: 4}}
    expect: {H_strengthened: 6.29 m}
  - name: 4.1.2 but may be lower than the building
    given: {building: {wallHeight: 70 m}}
    expect: {H_strengthened: 7 m}
  - name: 4.1.4 a moment that is never amplified needs no word on amplification
    given: {situation: seismic, My: 10, building: {forcesAmplified: null}}
    expect: {M_x: 1000 kN*m, M_y: 10 kN*m}
  - name: 4.1.5 a combination that the vertical earthquake leads is amplified too
    like: 4.1.5-a
    given: {situation: vertical-seismic}
    expect: {V: 1036 kN, gamma_v: 1}
  # At 2000 kN, 6.2.1 allows 2356.5/0.8 = 2945.6 kN*m. The shear is then 1.1*2945.6/2000*1600 kN, and the resistance 1260/0.85 kN.
  - name: 4.1.5-low a resistance as built below the design resistance
    like: 4.1.5-b
    given: {N: 2000, V: 1600, Mx: 2000, Mwua: 1000}
    expect: {M_built: 2945.6 kN*m, 6.2.11: fail 1.7487 caution}
  - name: 4.1.5 under a heavy load the moment itself is the bound
    like: 4.1.5-low
    given: {N: 9000}
    expect: {M_allowed: 1466.9 kN*m, eta_vw: 1.1}
  - name: 4.1.5 in tension 6.2.10 gives the bound
    like: 4.1.5-low
    given: {N: -2000}
    expect: {M_allowed: 1934.4 kN*m}
  - name: 4.1.5 a shear that fails at the least factor needs no resistance
    like: 4.1.5-b
    given: {Mwua: null, V: 1400}
    expect: {6.2.11: fail}
  - name: 4.1.5-upper above the foot no failure rests on this section's moment
    like: 4.1.5-b
    given: {storey: 2, V: 1300, Mx: 500}
    expect: {6.2.11: needs-data wall.forces.Mbase}
  - name: 4.1.5 though a pass may
    like: 4.1.5-upper
    given: {V: 600, Mx: 3100}
    expect: {6.2.11: pass 0.74685 assumed}
  - name: 4.1.5 and the moment at the foot decides it
    like: 4.1.5-upper
    given: {Mbase: 4000}
    expect: {eta_vw: 1.43, 6.2.11: fail 1.2541}
  - name: 4.1.6 a pinned beam overrules the claim that there is none
    like: 4.1.6-sound
    expect: {4.1.6/height: pass caution}
  - name: 4.1.6 a beam that meets no wall, or is fixed at each wall, is not pinned
    given: {B1: {type: beam, storey: 1, wallEnds: 0}, B2: {type: beam, storey: 1, wallEnds: 1}, B3: {type: beam, storey: 1, wallEnds: 1},
            J2: {type: side-plate-joint, storey: 1, beam: B2, wall: W1}, J3: {type: pinned-joint, storey: 1, beam: B3, wall: W1}}
    expect: {B1: {4.1.6/perimeter: not-applicable}, B2: {4.1.6/perimeter: not-applicable}, B3: {4.1.6/perimeter: needs-data beam.pinnedInPlane}}
  - name: 4.1.1 with no height, a top storey may be a stair head
    like: 4.1.1-storeys
    given: {building: {height: null}}
    expect: {building: {4.1.1/both-directions: needs-data building.height}, 4: {along_x: true, along_y: false}}
  # By 6.3.1 a leg under four thicknesses is no flange.
  - name: 4.1.3 a stub does not make a wall an L
    given: {W2: {type: wall, use: plain, storey: 1, shape: L, limbs: [{id: long, supports: [{at: start, by: leg}]}, {id: leg, length: 300, supports: [{at: start, by: long}]}]}}
    expect: {W2: {4.1.3: fail should}}
  - name: 4.1.3 a full leg does
    given: {W2: {type: wall, use: plain, storey: 1, shape: L, limbs: [{id: long, supports: [{at: start, by: leg}]}, {id: leg, length: 600, supports: [{at: start, by: long}]}]}}
    expect: {W2: {4.1.3: pass}}
