format: 1
from: example-design.yaml
examples:
  - name: 4.2.6 a roof beam with its gravity load
    subject: U1/topBeam
    given: {steel: Q355B, forces: [{id: C1, situation: persistent, N: 50, Mx: -200, V: 120}]}
    expect: {4.2.6/beam-bending: pass 0.862082 R14, 4.2.6/beam-shear: pass 0.930509}
  - name: 4.2.6 a beam that carries the field but not the earthquake too
    subject: U1/topBeam
    given: {steel: Q355B, forces: [{id: C1, situation: seismic, N: 100, Mx: 700, V: -300}]}
    expect: {4.2.6/beam-bending: fail 1.17667 R14, 4.2.6/beam-shear: fail 1.01979}
  - name: 4.2.6 the vertical earthquake has no relief
    subject: U1/topBeam
    given: {steel: Q355B, forces: [{id: C1, situation: vertical-seismic, N: 100, Mx: 200, V: 100}]}
    expect: {4.2.6/beam-bending: pass 0.872219 R14, 4.2.6/beam-shear: pass 0.913502}
  - name: 4.2.6 a slender flange gains nothing from plasticity
    subject: U1/topBeam
    given: {steel: Q355B, flangeWidth: 440, forces: [{id: C1, situation: persistent, N: 0, Mx: 200, V: 100}]}
    expect: {4.2.6/beam-bending: pass 0.557679 R14, 4.2.6/beam-shear: pass 0.913502}
  - name: 4.2.6 a flange just stocky enough
    subject: U1/topBeam
    given: {steel: Q355B, flangeWidth: 430, forces: [{id: C1, situation: persistent, N: 0, Mx: 200, V: 100}]}
    expect: {4.2.6/beam-bending: pass 0.548193 R14, 4.2.6/beam-shear: pass 0.913502}
  - name: 4.2.8 an anchoring beam with its gravity load
    subject: U1/topBeam
    given: {steel: Q355B, U1: {tensionField: beam-anchored}, forces: [{id: C1, situation: persistent, N: 50, Mx: 200, V: 120}]}
    expect: {4.2.8/summed-bending: pass 0.595513 R14, 4.2.8/summed-shear: pass 0.711096}
  - name: 4.2.8 an anchoring beam that its other forces overload
    subject: U1/topBeam
    given: {steel: Q355B, U1: {tensionField: beam-anchored}, forces: [{id: C1, situation: persistent, N: 50, Mx: 800, V: 500}]}
    expect: {4.2.8/summed-bending: fail 1.16694 R14, 4.2.8/summed-shear: fail 1.03423}
  - name: 4.2.6 a column with a modest axial force
    subject: U1/left
    given: {steel: Q355B, forces: [{id: C1, situation: seismic, N: 4000, Mx: 200, V: 150}]}
    expect: {4.2.6/column-bending: pass 0.809165 R14, 4.2.6/column-shear: pass 0.858706}
  - name: 4.2.6 a column that its axial force leaves no room
    subject: U1/left
    given: {steel: Q355B, forces: [{id: C1, situation: persistent, N: 6000, Mx: 200, V: 350}]}
    expect: {4.2.6/column-bending: fail 1.22721 R14, 4.2.6/column-shear: fail 1.04636}
  - name: 4.2.6 a column that bends about its weak axis
    subject: U1/left
    given: {steel: Q355B, section: h-web-across, flangeWidth: 520, flangeThickness: 26, forces: [{id: C1, situation: persistent, N: 2000, Mx: 50,
      V: 100}]}
    expect: {4.2.6/column-bending: pass 0.845505 R14, 4.2.6/column-shear: pass 0.233701}
  - name: 4.2.6 the other forces of a tube are not for its stiffener
    subject: U1/left
    given: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, forces: [{id: C1, situation: persistent, N: 1}]}
    expect: {4.2.6/column-bending: outside-scope}
  - name: 4.2.6 with no other forces the reviewer is asked
    subject: U1/topBeam
    expect: {4.2.6/beam-bending: none, 4.2.6/beam: manual}
