format: 1
from: ../example-design.yaml
subject: W1
given: {direction: x, 1: {shearX: 1000, shearY: 500}}
examples:
  - name: 4.1.1 a sound layout
    given: {seismicShear: 300, standsOn: wall, building: {openingsAligned: true}, W2: {type: wall, use: plain, storey: 2, direction: y}}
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
    pin: {weak_frame: true}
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
